<script setup lang="ts">
import { getCurrentInstance, toRaw } from 'vue'
import { InputView } from './input-view'
import type { InputInstance, InputProps, InputValue } from './types'

defineOptions({ name: 'MtInput', inheritAttrs: false })

const props = withDefaults(defineProps<InputProps>(), {
  type: 'text',
  disabled: undefined,
  validateEvent: true,
})

defineEmits<{
  /** The new value. Not during IME composition; with `.lazy`, only on `change`. */
  'update:modelValue': [value: InputValue]
  /** The text, after each edit. */
  input: [text: string]
  /** The text, when an edit is finished by blur or Enter. */
  change: [text: string]
  /** The native control got focus. */
  focus: [event: FocusEvent]
  /** The native control lost focus. */
  blur: [event: FocusEvent]
  /** The text was cleared by the button or by `clear()`. */
  clear: []
}>()

defineSlots<{
  /** Inside the box, before the text. */
  prefix?(): unknown
  /** Inside the box, after the text. */
  suffix?(): unknown
  /** Attached before the box. */
  prepend?(): unknown
  /** Attached after the box. */
  append?(): unknown
}>()

const view = new InputView(toRaw(props), getCurrentInstance()!)

defineExpose<InputInstance>({
  focus: (options) => view.native?.focus(options),
  blur: () => view.native?.blur(),
  select: () => view.native?.select(),
  clear: () => view.clear(),
})
</script>

<template>
  <component :is="view.render()" />
</template>
