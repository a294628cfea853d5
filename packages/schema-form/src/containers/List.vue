<script setup lang="ts">
import { MtButton } from '@mortise/button'
import { MtFieldArray, type FieldArray } from '@mortise/form'
import { PlusIcon } from '@mortise/icon'
import { computed, shallowRef } from 'vue'
import type { ContainerProps, ContainerSlots } from '../context'
import { isControl } from '../core/items'
import Heading from './Heading.vue'
import RowTools from './RowTools.vue'
import { useContainer } from './use-container'
import { useRows } from './use-rows'

const props = defineProps<ContainerProps>()
defineSlots<ContainerSlots>()

const { t, rules, off } = useContainer(props)
const list = shallowRef<FieldArray>()
const root = shallowRef<HTMLElement>()
const { add, move, remove } = useRows(props, list, () =>
  [...(root.value?.querySelectorAll(':scope > .mt-field-array > .mt-schema-form__row') ?? [])].at(
    -1,
  ),
)
const isCompact = computed(() => {
  const [first] = props.item.formItemList!
  return first?.key === '' && isControl(first)
})
</script>

<template>
  <div ref="root" class="mt-schema-form__list" :data-compact="isCompact || undefined">
    <Heading :item="item" />
    <MtFieldArray ref="list" v-slot="{ fields }" :prop="path" :label="item.label" :rules="rules">
      <div
        v-for="row in fields"
        :key="row.key"
        class="mt-schema-form__row"
        role="group"
        :aria-label="t('row', { number: row.index + 1 })"
      >
        <div class="mt-schema-form__items" :data-bare="isCompact || undefined">
          <slot :items="item.formItemList!" :base="[...path, `${row.index}`]" />
        </div>
        <RowTools
          :index="row.index"
          :count="fields.length"
          :disabled="off()"
          @move="move"
          @remove="remove"
        />
      </div>
      <MtButton
        :icon="PlusIcon"
        :disabled="off(fields.length >= (item.max ?? Infinity))"
        @click="add"
        >{{ item.addText ?? t('add') }}</MtButton
      >
    </MtFieldArray>
  </div>
</template>
