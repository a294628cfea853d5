<script setup lang="ts">
import { MtAlert } from '@mortise/alert'
import { MtButton, MtButtonGroup } from '@mortise/button'
import { MtRadioGroup } from '@mortise/radio'
import type { FormConfig } from '@mortise/schema-form'
import { computed, shallowRef } from 'vue'
import { download, toJson, toVue } from './export'
import { FileProblem, readJson } from './read-file'
import { useDesigner } from './use-designer'

const view = defineModel<unknown>('view')

const { t, config, history, problem, problemOf, load } = useDesigner()
const { canUndo, canRedo, go } = history
const picker = shallowRef<HTMLInputElement>()
const failure = shallowRef<{ file: string; reason: string }>()
const views = computed(() =>
  (['design', 'preview'] as const).map((value) => ({ value, label: t(value) })),
)

async function onPick(): Promise<void> {
  const [file] = picker.value!.files!
  if (!file) return
  // Or the same file, once mended, would not be read again.
  picker.value!.value = ''
  failure.value = undefined
  let reason: string | undefined
  try {
    const data = await readJson(file)
    reason = problemOf(data)
    if (!reason) return load(data as FormConfig)
  } catch (error) {
    reason = error instanceof FileProblem ? t(error.key, error.params) : (error as Error).message
  }
  failure.value = { file: file.name, reason }
}
</script>

<template>
  <div class="mt-form-designer__toolbar">
    <MtRadioGroup v-model="view" type="button" :options="views" :aria-label="t('view')" />
    <MtButtonGroup>
      <MtButton :aria-disabled="!canUndo || undefined" @click="go(-1)">{{ t('undo') }}</MtButton>
      <MtButton :aria-disabled="!canRedo || undefined" @click="go(1)">{{ t('redo') }}</MtButton>
    </MtButtonGroup>
    <div class="mt-form-designer__files">
      <MtButton @click="picker!.click()">{{ t('import') }}</MtButton>
      <MtButton :disabled="!!problem" @click="download('form.json', toJson(config))">{{
        t('exportJson')
      }}</MtButton>
      <MtButton :disabled="!!problem" @click="download('Form.vue', toVue(config, t('submit')))">{{
        t('exportVue')
      }}</MtButton>
    </div>
    <input ref="picker" type="file" accept=".json,.txt,application/json" hidden @change="onPick" />
    <MtAlert
      v-if="failure"
      type="error"
      :title="t('importFailed', { file: failure.file })"
      :description="failure.reason"
      @close="failure = undefined"
    />
  </div>
</template>
