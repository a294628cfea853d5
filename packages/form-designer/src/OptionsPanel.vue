<script setup lang="ts">
import { MtButton } from '@mortise/button'
import { PlusIcon } from '@mortise/icon'
import { MtInput } from '@mortise/input'
import type { ConfigItem } from '@mortise/schema-form'
import { newOption } from './palette'
import RemoveButton from './RemoveButton.vue'
import SettingField from './SettingField.vue'
import { optionsOf } from './settings'
import { useDesigner } from './use-designer'
import ValueField from './ValueField.vue'

defineProps<{ item: ConfigItem }>()

const designer = useDesigner()
const { t, edit } = designer

const change = (index: number, key: string, value: unknown): void =>
  edit(
    (item) => (item.options![index] = { ...optionsOf(item)[index], [key]: value }),
    `option ${index} ${key}`,
  )

function add(item: ConfigItem): void {
  const taken = optionsOf(item).map(({ value }) => value)
  let number = taken.length + 1
  while (taken.includes(newOption(number, designer).value)) number++
  ;(item.options ??= []).push(newOption(number, designer))
}

function remove(item: ConfigItem, index: number): void {
  item.options!.splice(index, 1)
  // With no options, a checkbox is a lone box again.
  if (!item.options!.length) delete item.options
}
</script>

<template>
  <section class="mt-form-designer__section">
    <h3>{{ t('options') }}</h3>
    <SettingField
      kind="text"
      :label="t('optionsUrl')"
      :value="item.optionsUrl"
      @set="(url) => edit((own) => (own.optionsUrl = url as string), 'url')"
    />
    <template v-if="!item.optionsUrl">
      <div
        v-for="(option, index) in optionsOf(item)"
        :key="index"
        class="mt-form-designer__line"
        role="group"
        :aria-label="t('option', { number: index + 1 })"
      >
        <MtInput
          :model-value="option.label ?? ''"
          :aria-label="t('label')"
          :placeholder="t('label')"
          @update:model-value="change(index, 'label', $event || undefined)"
        />
        <ValueField
          v-if="typeof option.value !== 'object' || !option.value"
          :value="option.value"
          :aria-label="t('value')"
          :placeholder="t('value')"
          @set="change(index, 'value', $event)"
        />
        <RemoveButton @remove="edit((own) => remove(own, index))" />
      </div>
      <MtButton :icon="PlusIcon" @click="edit(add)">{{ t('addOption') }}</MtButton>
    </template>
  </section>
</template>
