<script setup lang="ts">
import { MtButton } from '@mortise/button'
import { PlusIcon } from '@mortise/icon'
import type { ConfigItem } from '@mortise/schema-form'
import RemoveButton from './RemoveButton.vue'
import SettingField from './SettingField.vue'
import { useDesigner } from './use-designer'

defineProps<{ item: ConfigItem }>()

const { t, edit } = useDesigner()

/** Its items go to the column beside it. */
function remove({ columns }: ConfigItem, index: number): void {
  const [{ formItemList }] = columns!.splice(index, 1)
  columns![Math.max(0, index - 1)].formItemList.push(...formItemList)
}
</script>

<template>
  <section class="mt-form-designer__section">
    <h3>{{ t('columns') }}</h3>
    <div
      v-for="(column, index) in item.columns"
      :key="index"
      class="mt-form-designer__line"
      role="group"
    >
      <SettingField
        kind="number"
        :label="t('span', { number: index + 1 })"
        :value="column.span"
        @set="(span) => edit((own) => (own.columns![index].span = span as number), `span ${index}`)"
      />
      <RemoveButton v-if="item.columns!.length > 1" @remove="edit((own) => remove(own, index))" />
    </div>
    <MtButton :icon="PlusIcon" @click="edit((own) => own.columns!.push({ formItemList: [] }))">{{
      t('addColumn')
    }}</MtButton>
  </section>
</template>
