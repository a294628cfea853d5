import type { FormConfig } from '@mortise/schema-form'

export const toJson = (config: FormConfig): string => `${JSON.stringify(config, null, 2)}\n`

/**
 * A component that holds the definition and renders it with `MtSchemaForm`. The same code draws
 * the preview, so the two cannot behave differently.
 */
export function toVue(config: FormConfig, submitText: string): string {
  // No text of the definition can then end the script block.
  const literal = (value: unknown): string =>
    JSON.stringify(value, null, 2).replaceAll('<', '\\u003c')
  return `<script setup lang="ts">
import { MtButton } from '@mortise/button'
import { MtSchemaForm, type FormConfig, type SchemaFormProps } from '@mortise/schema-form'
import '@mortise/schema-form/style'

defineProps<{
  request?: SchemaFormProps['request']
  controls?: SchemaFormProps['controls']
  onSubmit?: SchemaFormProps['onSubmit']
}>()

const values = defineModel<Record<string, unknown>>()

const submitText = ${literal(submitText)}

const config: FormConfig = ${literal(config)}
</script>

<template>
  <MtSchemaForm v-model="values" :config :request :controls :on-submit>
    <MtButton type="primary" native-type="submit">{{ submitText }}</MtButton>
  </MtSchemaForm>
</template>
`
}

export function download(name: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type: 'application/octet-stream' }))
  Object.assign(document.createElement('a'), { href, download: name }).click()
  // Some browsers read the address only after the click has been handled.
  setTimeout(() => URL.revokeObjectURL(href), 10_000)
}
