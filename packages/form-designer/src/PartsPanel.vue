<script setup lang="ts">
import { MtButton } from '@mortise/button'
import { PlusIcon } from '@mortise/icon'
import type { ConfigItem } from '@mortise/schema-form'
import { computed } from 'vue'
import RemoveButton from './RemoveButton.vue'
import SettingField from './SettingField.vue'
import { partsKeyOf } from './tree'
import { useDesigner } from './use-designer'

// The columns, tabs, steps or branches of an item.
const props = defineProps<{ item: ConfigItem }>()

const { t, edit } = useDesigner()
const key = computed(() => partsKeyOf(props.item)!)
const isColumns = computed(() => key.value === 'columns')
const setting = computed(() => (isColumns.value ? 'span' : 'label'))

/** Its items go to the part beside it. */
function remove(item: ConfigItem, index: number): void {
  const parts = item[key.value]!
  const [{ formItemList }] = parts.splice(index, 1)
  parts[Math.max(0, index - 1)].formItemList.push(...formItemList)
}

function add(item: ConfigItem): void {
  const parts = item[key.value]!
  parts.push({
    label: isColumns.value ? undefined : t('pane', { number: parts.length + 1 }),
    formItemList: [],
  })
}
</script>

<template>
  <section class="mt-form-designer__section">
    <h3>{{ t(isColumns ? 'columns' : 'panes') }}</h3>
    <div
      v-for="(part, index) in item[key]"
      :key="index"
      class="mt-form-designer__line"
      role="group"
    >
      <SettingField
        :kind="isColumns ? 'number' : 'text'"
        :label="t(isColumns ? 'span' : 'pane', { number: index + 1 })"
        :value="part[setting]"
        @set="(value) => edit((own) => (own[key]![index][setting] = value), `${setting} ${index}`)"
      />
      <RemoveButton v-if="item[key]!.length > 1" @remove="edit((own) => remove(own, index))" />
    </div>
    <MtButton :icon="PlusIcon" @click="edit(add)">{{
      t(isColumns ? 'addColumn' : 'addPane')
    }}</MtButton>
  </section>
</template>
