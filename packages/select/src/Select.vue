<script setup lang="ts">
import type { Choice } from '@mortise/utils'
import { shallowRef, type VNode } from 'vue'
import Combobox from './Combobox.vue'
import { readChildren } from './items'
import type { SelectProps } from './types'
import type { SelectHost } from './use-select'

defineOptions({ name: 'MtSelect' })

const props = withDefaults(defineProps<SelectProps>(), {
  debounce: 300,
  valueKey: 'value',
  disabled: undefined,
  validateEvent: true,
})

/** The chosen value, or with `multiple` a list of them. Cleared, it is `null` or `[]`. */
const model = defineModel<unknown>()

const emit = defineEmits<{
  /** A person changed the choice. */
  change: [value: unknown]
  /** The choice was cleared. */
  clear: []
  /** One of several values was removed by its tag. */
  removeTag: [value: unknown]
  /** The list opened or closed. */
  visibleChange: [open: boolean]
  /** `remoteMethod` failed. The list says so, and offers to try again. */
  remoteError: [error: unknown]
}>()

defineSlots<{
  /** `MtOption` and `MtOptionGroup` children. */
  default?(): VNode[]
  /** Draws each of `options`. */
  option?(props: { option: Choice }): unknown
  /** Inside the box, before the text. */
  prefix?(): unknown
  /** Shows when there are no options. */
  empty?(): unknown
}>()

const combobox = shallowRef<{ native(): HTMLInputElement }>()
const host: SelectHost = {
  props,
  model,
  changed: (value) => emit('change', value),
  cleared: () => emit('clear'),
  removed: (value) => emit('removeTag', value),
  toggled: (open) => emit('visibleChange', open),
  failed: (error) => emit('remoteError', error),
}

defineExpose({
  focus: (): void => combobox.value?.native().focus(),
  blur: (): void => combobox.value?.native().blur(),
})
</script>

<template>
  <Combobox
    ref="combobox"
    :host="host"
    :options="options ?? readChildren($slots.default?.() ?? [])"
  >
    <template v-if="$slots.option" #option="{ option }"
      ><slot name="option" :option="option"
    /></template>
    <template v-if="$slots.prefix" #prefix><slot name="prefix" /></template>
    <template v-if="$slots.empty" #empty><slot name="empty" /></template>
  </Combobox>
</template>
