<script setup lang="ts">
import { MtButton } from '@mortise/button'
import { MtFieldArray, type FieldArray } from '@mortise/form'
import { PlusIcon } from '@mortise/icon'
import { MtTable, MtTableColumn } from '@mortise/table'
import { computed, shallowRef } from 'vue'
import type { ContainerProps, ContainerSlots } from '../context'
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
  root.value?.querySelector('tbody > tr:last-of-type'),
)
const columns = computed(() => props.item.formItemList!.map((each) => [each]))
</script>

<template>
  <div ref="root" class="mt-schema-form__list mt-schema-form__table">
    <Heading :item="item" />
    <MtFieldArray ref="list" v-slot="{ fields }" :prop="path" :label="item.label" :rules="rules">
      <MtTable :data="fields" row-key="key" border :aria-label="item.label">
        <MtTableColumn
          v-for="(items, at) in columns"
          :key="at"
          v-slot="{ row }"
          :label="items[0].label"
          :min-width="150"
        >
          <div data-bare><slot :items="items" :base="[...path, `${row.index}`]" /></div>
        </MtTableColumn>
        <MtTableColumn :width="124">
          <template #header
            ><span class="mt-hidden">{{ t('remove') }}</span></template
          >
          <template #default="{ row }">
            <RowTools
              :index="Number(row.index)"
              :count="fields.length"
              :disabled="off()"
              @move="move"
              @remove="remove"
            />
          </template>
        </MtTableColumn>
      </MtTable>
      <MtButton
        :icon="PlusIcon"
        :disabled="off(fields.length >= (item.max ?? Infinity))"
        @click="add"
        >{{ item.addText ?? t('add') }}</MtButton
      >
    </MtFieldArray>
  </div>
</template>
