<script setup lang="ts">
import { useFormControl } from '@mortise/utils'
import { controlAttrs, rootAttrs, toneOf, vEarlyInput } from '@mortise/utils/internal'
import { nextTick } from 'vue'
import type { DatePickerProps } from './types'

defineOptions({ name: 'MtDatePicker', inheritAttrs: false })

const props = withDefaults(defineProps<DatePickerProps>(), {
  disabled: undefined,
  validateEvent: true,
})

/** The text. Cleared, it is `''`. */
const model = defineModel<string | null>()

const control = useFormControl(props)

async function onInput(event: Event): Promise<void> {
  const input = event.target as HTMLInputElement
  model.value = input.value
  // Where the parent refuses the edit, nothing renders.
  await nextTick()
  if (input.value !== (model.value ?? '')) input.value = model.value ?? ''
}
</script>

<template>
  <input
    v-early-input
    class="mt-date-picker"
    :value="model ?? ''"
    :readonly
    :disabled="control.disabled"
    :data-size="control.size"
    :data-tone="toneOf(control.status)"
    v-bind="{ ...rootAttrs($attrs), ...controlAttrs($attrs, control.attrs, { onInput }) }"
  />
</template>
