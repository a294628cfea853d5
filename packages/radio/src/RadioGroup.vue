<script setup lang="ts">
import { useFormControl } from '@mortise/utils'
import {
  fieldKey,
  namedGroupAttrs,
  postedValue,
  provideCascade,
  toChoice,
} from '@mortise/utils/internal'
import { provide, shallowRef } from 'vue'
import { groupKey } from './context'
import Radio from './Radio.vue'
import type { RadioGroupProps } from './types'
import { useRadioKeys } from './use-radio-keys'

defineOptions({ name: 'MtRadioGroup', inheritAttrs: false })

const props = withDefaults(defineProps<RadioGroupProps>(), {
  disabled: undefined,
  validateEvent: true,
})

/** The chosen value. */
const model = defineModel<unknown>()

const emit = defineEmits<{
  /** A person chose another radio. */
  change: [value: unknown]
}>()

defineSlots<{
  /** `MtRadio` or `MtRadioButton` children. */
  default?(): unknown
}>()

const control = useFormControl(props, { group: true })
const root = shallowRef<HTMLElement>()
const keys = useRadioKeys(root)

// The group is the item's control, and its radios are not.
provide(fieldKey, null)
provideCascade(props)
provide(groupKey, {
  props,
  control,
  keys,
  get value() {
    return model.value
  },
  set(value) {
    model.value = value
    emit('change', value)
  },
})
</script>

<template>
  <div
    ref="root"
    class="mt-radio-group mt-tick-box-group"
    role="radiogroup"
    v-bind="namedGroupAttrs($attrs, control.attrs)"
    @keydown="keys.onKeydown"
  >
    <slot>
      <Radio
        v-for="(option, at) in options?.map(toChoice)"
        :key="at"
        :value="option.value"
        :label="option.label ?? postedValue(option.value)"
        :disabled="option.disabled || undefined"
      />
    </slot>
  </div>
</template>
