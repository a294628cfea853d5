<script setup lang="ts">
import { MtButton } from '@mortise/button'
import { CloseIcon } from '@mortise/icon'
import { schemaForm as english } from '@mortise/locale/texts'
import { useTexts } from '@mortise/utils'

const emit = defineEmits<{ remove: [] }>()
const t = useTexts('schemaForm', english)

/** The button goes with its row, so focus moves to the one that adds another. */
function onClick({ currentTarget, detail }: MouseEvent): void {
  // By the second click of a double click, this button stands for the next row.
  if (detail > 1) return
  const section = (currentTarget as HTMLElement).closest('[role=group]')?.parentElement
  const adder = section?.querySelector<HTMLElement>(':scope > button:last-of-type')
  ;(adder ?? section?.querySelector('input'))?.focus()
  emit('remove')
}
</script>

<template>
  <MtButton text :icon="CloseIcon" :aria-label="t('remove')" @click="onClick" />
</template>
