<script setup lang="ts">
import Rows from './Rows.vue'
import { useDesigner } from './use-designer'
import { useRow, type RowProps } from './use-row'

const props = defineProps<RowProps>()

const { selected, nameOf, typeName } = useDesigner()
const { address, isSelected, inside } = useRow(props)
</script>

<template>
  <button
    type="button"
    class="mt-form-designer__entry"
    :aria-current="isSelected || undefined"
    @click="selected = address"
  >
    {{ nameOf(item) }} <small>{{ typeName(item.type) }}</small>
  </button>
  <div
    v-for="{ list: inner, items, title } in inside"
    :key="inner"
    class="mt-form-designer__branch"
    role="group"
    :aria-label="title ?? nameOf(item)"
  >
    <p v-if="title" class="mt-form-designer__title">{{ title }}</p>
    <Rows :items="items" :list="inner" :row="self" />
  </div>
</template>
