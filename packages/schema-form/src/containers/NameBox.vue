<script setup lang="ts">
import { MtInput } from '@mortise/input'
import { schemaForm as english } from '@mortise/locale/texts'
import { useFormControl, useTexts } from '@mortise/utils'
import { shallowRef, watch } from 'vue'
import { useSchemaContext } from '../context'

const props = defineProps<{
  name?: string
  isFree: (name: string) => boolean
  disabled?: undefined
}>()
const emit = defineEmits<{ rename: [name: string] }>()

const t = useTexts('schemaForm', english)
/** What is typed, while that cannot be the name. */
const draft = shallowRef<string>()
useFormControl(props, {
  problem: () => (draft.value === undefined ? undefined : t('badName')),
  reset: () => (draft.value = undefined),
})

function onInput(text: string): void {
  const isNew = !!text && props.isFree(text)
  draft.value = isNew || text === (props.name ?? '') ? undefined : text
  if (isNew) emit('rename', text)
}

watch(useSchemaContext().loads, () => (draft.value = undefined))
// The row that had the name may go.
watch(
  () => !!draft.value && props.isFree(draft.value),
  (isFree) => isFree && onInput(draft.value!),
)
</script>

<template>
  <MtInput
    :model-value="draft ?? name ?? ''"
    :placeholder="t('name')"
    autocomplete="off"
    @update:model-value="onInput(`${$event}`)"
  />
</template>
