<script setup lang="ts">
import Checkbox from './Checkbox.vue'
import type { CheckboxProps } from './types'

defineOptions({ name: 'MtCheckboxButton' })

const props = withDefaults(defineProps<Omit<CheckboxProps, 'border' | 'indeterminate'>>(), {
  trueValue: true,
  falseValue: false,
  disabled: undefined,
  validateEvent: true,
})

/** With no group: `trueValue` or `falseValue`, or a list that holds `value` while it is on. */
const model = defineModel<unknown>()

const emit = defineEmits<{
  /** A person turned it on or off. */
  change: [value: unknown]
}>()

defineSlots<{
  /** The button's text. */
  default?(): unknown
}>()
</script>

<template>
  <Checkbox
    v-bind="props"
    v-model="model"
    class="mt-checkbox-button mt-tick-button"
    @change="emit('change', $event)"
    ><slot>{{ label }}</slot></Checkbox
  >
</template>
