<script setup lang="ts">
import { MtInput } from '@mortise/input'
import { schemaForm as english } from '@mortise/locale/texts'
import { useFormControl, useTexts } from '@mortise/utils'
import { clone } from '@mortise/validator/values'
import { computed, shallowRef, watch } from 'vue'
import { useSchemaContext } from './context'

const props = defineProps<{ modelValue?: unknown; disabled?: undefined }>()
const emit = defineEmits<{ 'update:modelValue': [value: unknown] }>()

const t = useTexts('schemaForm', english)
const stored = computed(() => JSON.stringify(props.modelValue, null, 2) ?? '')
/** What is typed stays as it is typed. */
const draft = shallowRef<string>()

function read(text: string): { value: unknown } | undefined {
  const numbers = text.match(/"(?:[^"\\]|\\.)*"|-?\d[\d.e+-]*/gi) ?? []
  // JavaScript would round these.
  if (numbers.some((each) => /^-?\d{16,}$/.test(each) && `${+each}` !== each)) return undefined
  try {
    // Copying refuses what nests too deep for a form.
    return { value: text.trim() ? clone(JSON.parse(text, keepNumbers)) : undefined }
  } catch {
    return undefined
  }
}

function keepNumbers(_key: string, value: unknown): unknown {
  if (typeof value === 'number' && !Number.isFinite(value))
    throw new RangeError('Too large for JSON')
  return value
}

useFormControl(props, {
  problem: () => (draft.value === undefined || read(draft.value) ? undefined : t('badJson')),
  reset: () => (draft.value = undefined),
})

watch(stored, (text) => {
  const typed = draft.value === undefined ? undefined : read(draft.value)
  if (!typed || (typed.value !== undefined && JSON.stringify(typed.value, null, 2) !== text))
    draft.value = undefined
})

watch(useSchemaContext().loads, () => (draft.value = undefined))

function onInput(text: string): void {
  const typed = read((draft.value = text))
  if (typed) emit('update:modelValue', typed.value)
}
</script>

<template>
  <MtInput
    class="mt-schema-form__json"
    type="textarea"
    :autosize="{ minRows: 2, maxRows: 16 }"
    placeholder="JSON"
    dir="ltr"
    :spellcheck="false"
    :model-value="draft ?? stored"
    @update:model-value="onInput(`${$event}`)"
  />
</template>
