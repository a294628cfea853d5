<script setup lang="ts">
import { onLabelClick, restoreChecked } from '@mortise/tick-box/internal'
import { useFormControl } from '@mortise/utils'
import {
  controlAttrs,
  isSameChoice,
  postedValue,
  rootAttrs,
  vEarlyInput,
} from '@mortise/utils/internal'
import { computed, inject, onMounted, onUpdated, shallowRef } from 'vue'
import { groupKey } from './context'
import type { CheckboxProps } from './types'

defineOptions({ name: 'MtCheckbox', inheritAttrs: false })

const props = withDefaults(defineProps<CheckboxProps>(), {
  trueValue: true,
  falseValue: false,
  disabled: undefined,
  validateEvent: true,
})

/** `trueValue` or `falseValue`, or a list that holds `value` while the box is ticked. */
const model = defineModel<unknown>()

const emit = defineEmits<{
  /** A person ticked or unticked it. */
  change: [value: unknown]
}>()

defineSlots<{
  /** The text beside the box. */
  default?(): unknown
}>()

const group = inject(groupKey, null)
const control = useFormControl(props)
const native = shallowRef<HTMLInputElement>()

const onValue = computed(() =>
  props.trueValue === true ? (props.trueLabel ?? true) : props.trueValue,
)
const offValue = computed(() =>
  props.falseValue === false ? (props.falseLabel ?? false) : props.falseValue,
)

const list = computed(() => group?.values ?? (Array.isArray(model.value) ? model.value : undefined))
const own = computed(() =>
  props.value === undefined ? (list.value ? props.label : onValue.value) : props.value,
)
const checked = computed(() =>
  list.value
    ? list.value.some((each) => isSameChoice(each, own.value))
    : isSameChoice(model.value, onValue.value),
)
const invalid = computed(() => (group?.control ?? control).status === 'error')

// Not `disabled`, which would take its focus away and leave its value out of a native post.
const locked = computed(() => {
  if (!group) return false
  const { min = 0, max = Infinity } = group.props
  return checked.value ? group.values.length <= min : group.values.length >= max
})

// A click clears the property, whatever the parent then decides.
const showMixed = (): void =>
  void (native.value && (native.value.indeterminate = props.indeterminate))
onMounted(showMixed)
onUpdated(showMixed)

function onChange(): void {
  void restoreChecked(native.value!).then(showMixed)
  if (locked.value) return
  const ticked = !checked.value
  const rest = list.value?.filter((each) => !isSameChoice(each, own.value))
  const next = rest && (ticked ? [...rest, own.value] : rest)
  const single = ticked ? onValue.value : offValue.value
  if (group) group.set(next!)
  else model.value = next ?? single
  emit('change', group ? ticked : (next ?? single))
}
</script>

<template>
  <label
    class="mt-checkbox mt-tick-box"
    v-bind="rootAttrs($attrs)"
    :class="{ 'mt-checkbox-button mt-tick-button': group?.props.type === 'button' }"
    :data-size="control.size"
    :data-tone="invalid ? 'danger' : 'primary'"
    :data-border="border || group?.props.border || undefined"
    @click="onLabelClick"
  >
    <input
      ref="native"
      v-early-input
      class="mt-checkbox__input mt-tick-box__input"
      type="checkbox"
      :name="name ?? group?.props.name"
      :value="postedValue(own)"
      :checked="checked"
      :disabled="control.disabled"
      :aria-disabled="locked || undefined"
      :aria-invalid="invalid || undefined"
      v-bind="controlAttrs($attrs, control.attrs)"
      @change="onChange"
    />
    <span v-if="label || $slots.default" class="mt-checkbox__label"
      ><slot>{{ label }}</slot></span
    >
  </label>
</template>
