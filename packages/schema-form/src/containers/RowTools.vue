<script setup lang="ts">
import { MtButton } from '@mortise/button'
import { ChevronDownIcon, CloseIcon } from '@mortise/icon'
import { schemaForm as english } from '@mortise/locale/texts'
import { useTexts } from '@mortise/utils'

defineProps<{ index: number; count: number; disabled?: true }>()
const emit = defineEmits<{ move: [from: number, to: number]; remove: [index: number] }>()

const t = useTexts('schemaForm', english)
</script>

<template>
  <div class="mt-schema-form__tools">
    <MtButton
      text
      size="small"
      data-by="-1"
      :icon="ChevronDownIcon"
      :aria-label="t('moveUp')"
      :disabled="index === 0 || disabled || undefined"
      @click="emit('move', index, index - 1)"
    />
    <MtButton
      text
      size="small"
      :icon="ChevronDownIcon"
      :aria-label="t('moveDown')"
      :disabled="index === count - 1 || disabled || undefined"
      @click="emit('move', index, index + 1)"
    />
    <MtButton
      text
      size="small"
      :icon="CloseIcon"
      :aria-label="t('remove')"
      :disabled="disabled || undefined"
      @click="emit('remove', index)"
    />
  </div>
</template>
