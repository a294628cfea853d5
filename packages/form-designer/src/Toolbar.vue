<script setup lang="ts">
import { MtAlert } from '@mortise/alert'
import { MtButton, MtButtonGroup } from '@mortise/button'
import { schemaForm as english } from '@mortise/locale/texts'
import { MtRadioGroup } from '@mortise/radio'
import { useTexts } from '@mortise/utils'
import { isRecord } from '@mortise/validator/values'
import { computed, shallowRef } from 'vue'
import { download, toJson, toVue } from './export'
import { hasMarkup, toMarkup } from './markup'
import { FileProblem, readJson } from './read-file'
import { useDesigner } from './use-designer'

const view = defineModel<unknown>('view')

const emit = defineEmits<{ copy: []; paste: [] }>()

const { t, props, config, settled, selected, copied, history, problem, read, commit } =
  useDesigner()
const rowText = useTexts('schemaForm', english)
const { canUndo, canRedo, go } = history
const picker = shallowRef<HTMLInputElement>()
const failure = shallowRef<{ title: string; reason: string }>()
const views = computed(() =>
  (['design', 'json', 'preview'] as const).map((value) => ({
    value,
    label: value === 'json' ? 'JSON' : t(value),
  })),
)
const canBeMarkup = computed(() => hasMarkup(settled.value, props.controls))

const exportMarkup = (): void =>
  download(
    'Form.vue',
    toMarkup(config.value, props.controls, {
      submit: t('submit'),
      add: rowText('add'),
      remove: rowText('remove'),
    }),
  )

const isJsonSchema = (data: unknown): boolean =>
  isRecord(data) &&
  !('formItemList' in data) &&
  ['properties', 'openapi', '$ref', 'allOf', 'oneOf', 'anyOf', '$schema'].some((key) => key in data)

async function toDefinition(data: unknown, file: string): Promise<unknown> {
  if (!isJsonSchema(data)) return data
  const { config, unsupported } = (await import('@mortise/schema-form/json-schema')).fromJsonSchema(
    data,
  )
  const lines = unsupported.slice(0, 5).map(({ path, reason }) => `${path}: ${reason}`)
  if (lines.length) failure.value = { title: t('importedPart', { file }), reason: lines.join('\n') }
  return config
}

async function onPick(): Promise<void> {
  const [file] = picker.value!.files!
  if (!file) return
  // Or the same file, once mended, would not be read again.
  picker.value!.value = ''
  failure.value = undefined
  let reason: string
  try {
    const { config, problem } = read(await toDefinition(await readJson(file), file.name))
    if (config) return commit({ config, selected: '', following: [] })
    reason = problem!
  } catch (error) {
    reason = error instanceof FileProblem ? t(error.key, error.params) : (error as Error).message
  }
  failure.value = { title: t('importFailed', { file: file.name }), reason }
}
</script>

<template>
  <div class="mt-form-designer__toolbar">
    <MtRadioGroup v-model="view" type="button" :options="views" :aria-label="t('view')" />
    <MtButtonGroup>
      <MtButton :aria-disabled="!canUndo || undefined" @click="go(-1)">{{ t('undo') }}</MtButton>
      <MtButton :aria-disabled="!canRedo || undefined" @click="go(1)">{{ t('redo') }}</MtButton>
    </MtButtonGroup>
    <MtButtonGroup v-if="view !== 'preview'">
      <MtButton :aria-disabled="!selected || undefined" @click="emit('copy')">{{
        t('copy')
      }}</MtButton>
      <MtButton :aria-disabled="!copied || undefined" @click="emit('paste')">{{
        t('paste')
      }}</MtButton>
    </MtButtonGroup>
    <div class="mt-form-designer__files">
      <MtButton @click="picker!.click()">{{ t('import') }}</MtButton>
      <MtButton :disabled="!!problem" @click="download('form.json', toJson(config))">{{
        t('exportJson')
      }}</MtButton>
      <MtButton :disabled="!!problem" @click="download('Form.vue', toVue(config, t('submit')))">{{
        t('exportVue')
      }}</MtButton>
      <MtButton :disabled="!!problem || !canBeMarkup" @click="exportMarkup">{{
        t('exportMarkup')
      }}</MtButton>
    </div>
    <input ref="picker" type="file" accept=".json,.txt,application/json" hidden @change="onPick" />
    <MtAlert
      v-if="failure"
      type="error"
      :title="failure.title"
      :description="failure.reason"
      @close="failure = undefined"
    />
  </div>
</template>
