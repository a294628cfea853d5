<script setup lang="ts">
import { useFormControl, type Choice } from '@mortise/utils'
import { rootAttrsWithClick, withoutClick } from '@mortise/utils/internal'
import { shallowRef } from 'vue'
import Combobox from './Combobox.vue'
import type { SelectLabel, SelectProps } from './types'
import { useOptionChildren } from './use-option-children'
import { useSelect } from './use-select'

defineOptions({ name: 'MtSelect', inheritAttrs: false })

const props = withDefaults(defineProps<SelectProps>(), {
  debounce: 300,
  defaultFirstOption: true,
  maxCollapseTags: 1,
  valueOnClear: null,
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
  /** `MtOption`s and `MtOptionGroup`s, in any wrappers. */
  default?(): unknown
  /** Draws each of `options`. */
  option?(props: { option: Choice }): unknown
  /** Draws the chosen value in the box, or with `multiple` the text of each tag. */
  label?(props: SelectLabel): unknown
  /** Inside the box, before the text. */
  prefix?(): unknown
  /** Shows when there are no options. */
  empty?(): unknown
}>()

const source = shallowRef<HTMLElement>()
const children = useOptionChildren(source)
const select = useSelect(props, model, emit, () => props.options ?? children.value)
const combobox = shallowRef<InstanceType<typeof Combobox>>()
const control = useFormControl(props, {
  flush: () => combobox.value?.endSearch(),
  reset: select.close,
})

defineExpose({
  focus: (): void => combobox.value?.native().focus(),
  blur: (): void => combobox.value?.native().blur(),
})
</script>

<template>
  <div
    class="mt-select"
    v-bind="rootAttrsWithClick($attrs)"
    :data-size="control.size"
    :data-searchable="select.searchable.value || undefined"
    :data-multiple="multiple || undefined"
    @click="combobox!.onClick($event)"
  >
    <!-- First, so that the options are known when the box renders, on a server too. -->
    <div v-if="$slots.default && !options" ref="source" hidden><slot /></div>
    <Combobox ref="combobox" :select :control :attrs="withoutClick($attrs)">
      <template v-if="$slots.option" #option="{ option }"
        ><slot name="option" :option="option"
      /></template>
      <template v-if="$slots.label" #label="chosen"><slot name="label" v-bind="chosen" /></template>
      <template v-if="$slots.prefix" #prefix><slot name="prefix" /></template>
      <template v-if="$slots.empty" #empty><slot name="empty" /></template>
    </Combobox>
  </div>
</template>
