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
import { useOwnName } from './use-own-name'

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
/** WebKit does not call the focus visible that an arrow key has moved. */
const isByKey = shallowRef(false)

// The group is the item's control, and its radios are not.
provide(fieldKey, null)
provideCascade(props)
provide(groupKey, {
  props,
  control,
  ownName: useOwnName(root),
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
    :data-by-key="isByKey || undefined"
    @keydown="isByKey = true"
    @pointerdown="isByKey = false"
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
