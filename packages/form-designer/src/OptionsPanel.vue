<script setup lang="ts">
import { MtButton } from '@mortise/button'
import { MtFormItem } from '@mortise/form-item'
import { ChevronDownIcon, PlusIcon } from '@mortise/icon'
import { MtInput } from '@mortise/input'
import { schemaForm as english } from '@mortise/locale/texts'
import type { ConfigItem, Json } from '@mortise/schema-form'
import { useTexts } from '@mortise/utils'
import { nextTick, shallowRef } from 'vue'
import { readOptions } from './option-lines'
import { newOption } from './palette'
import RemoveButton from './RemoveButton.vue'
import SettingField from './SettingField.vue'
import { holdsTree, optionsOf } from './settings'
import { useDesigner } from './use-designer'
import ValueField from './ValueField.vue'

const props = defineProps<{ item: ConfigItem }>()

const designer = useDesigner()
const { t, edit, setOptionValue } = designer
const rowText = useTexts('schemaForm', english)
const root = shallowRef<HTMLElement>()
const lines = shallowRef<string>()

const setLabel = (index: number, label: unknown): void =>
  edit(
    (item) =>
      (item.options![index] = { ...optionsOf(item)[index], label: `${label}` || undefined }),
    `option ${index} label`,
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

/** Focus goes with the option. */
async function move(index: number, by: number, selector: string): Promise<void> {
  if (!(index + by in props.item.options!)) return
  edit(({ options }) => options!.splice(index + by, 0, ...options!.splice(index, 1)))
  await nextTick()
  const lines = root.value!.querySelectorAll(':scope > [role=group]')
  lines[index + by].querySelector<HTMLElement>(selector)?.focus()
}

/** They take the place of options that were never edited. */
function addLines(text: string): void {
  const isUnedited = (option: object, at: number): boolean =>
    JSON.stringify(option) === JSON.stringify(newOption(at + 1, designer))
  const added = readOptions(text, holdsTree(props.item))
  if (added.length)
    edit(
      (item) =>
        (item.options = [...(optionsOf(item).every(isUnedited) ? [] : item.options!), ...added]),
    )
  lines.value = undefined
}

function onPaste(event: ClipboardEvent): void {
  const text = event.clipboardData?.getData('text/plain') ?? ''
  if (!/\S\s*\n\s*\S/.test(text)) return
  event.preventDefault()
  addLines(text)
}
</script>

<template>
  <section ref="root" class="mt-form-designer__section">
    <h3>{{ t('options') }}</h3>
    <SettingField
      kind="text"
      :label="t('optionsUrl')"
      :value="item.optionsUrl"
      @set="(url) => edit((own) => (own.optionsUrl = url as string), 'url')"
    />
    <SettingField
      v-if="holdsTree(item)"
      :kind="Object.keys(designer.props.lists ?? {})"
      :label="t('areaShortcut')"
      :value="item.areaShortcut"
      @set="(name) => edit((own) => (own.areaShortcut = name))"
    />
    <template v-if="!item.optionsUrl && !item.areaShortcut">
      <div
        v-for="(option, index) in optionsOf(item)"
        :key="index"
        class="mt-form-designer__line mt-form-designer__option"
        role="group"
        :aria-label="t('option', { number: index + 1 })"
        @paste="onPaste"
        @keydown.alt.up.prevent="move(index, -1, 'input')"
        @keydown.alt.down.prevent="move(index, 1, 'input')"
      >
        <MtInput
          :model-value="option.label ?? ''"
          :aria-label="t('label')"
          :placeholder="t('label')"
          @update:model-value="setLabel(index, $event)"
        />
        <ValueField
          v-if="typeof option.value !== 'object' || !option.value"
          :value="option.value"
          :aria-label="t('value')"
          :placeholder="t('value')"
          @set="setOptionValue(index, $event as Json)"
        />
        <MtButton
          text
          class="mt-form-designer__up"
          :icon="ChevronDownIcon"
          :aria-label="rowText('moveUp')"
          :aria-disabled="!index || undefined"
          @click="move(index, -1, '.mt-form-designer__up')"
        />
        <RemoveButton @remove="edit((own) => remove(own, index))" />
      </div>
      <template v-if="lines !== undefined">
        <MtFormItem
          :label="t('optionLines')"
          :hint="holdsTree(item) ? t('indentHint') : undefined"
          :show-message="false"
        >
          <MtInput v-model="lines" type="textarea" :rows="5" />
        </MtFormItem>
        <MtButton type="primary" @click="addLines(lines)">{{ rowText('add') }}</MtButton>
      </template>
      <MtButton v-else @click="lines = ''">{{ t('pasteOptions') }}</MtButton>
      <MtButton :icon="PlusIcon" @click="edit(add)">{{ t('addOption') }}</MtButton>
    </template>
  </section>
</template>
