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
import { computed, inject } from 'vue'
import { groupKey } from './context'
import type { RadioProps } from './types'

defineOptions({ name: 'MtRadio', inheritAttrs: false })

const props = withDefaults(defineProps<RadioProps>(), { disabled: undefined })

/** The chosen value, for a radio that has no group. */
const model = defineModel<unknown>()

const emit = defineEmits<{
  /** A person chose this one. */
  change: [value: unknown]
}>()

defineSlots<{
  /** The text beside the radio. */
  default?(): unknown
}>()

const group = inject(groupKey, null)
const control = useFormControl(props)
const own = computed(() => (props.value === undefined ? props.label : props.value))
const checked = computed(
  () => own.value !== undefined && isSameChoice(group ? group.value : model.value, own.value),
)

const nativeName = computed(() => props.name ?? group?.props.name ?? group?.ownName)

/** With no name, the browser's arrows would go on to any other radio, of whichever field. */
function onKeydown(event: KeyboardEvent): void {
  if (!nativeName.value && event.key.startsWith('Arrow')) event.preventDefault()
}

function onChange(event: Event): void {
  if (group) group.set(own.value)
  else model.value = own.value
  emit('change', own.value)
  void restoreChecked(event.target as HTMLInputElement)
}
</script>

<template>
  <label
    class="mt-radio mt-tick-box"
    v-bind="rootAttrs($attrs)"
    :class="{ 'mt-radio-button mt-tick-button': group?.props.type === 'button' }"
    :data-size="control.size"
    :data-tone="(group?.control ?? control).status === 'error' ? 'danger' : 'primary'"
    :data-border="border || group?.props.border || undefined"
    @click="onLabelClick"
  >
    <input
      v-early-input
      class="mt-radio__input mt-tick-box__input"
      type="radio"
      :name="nativeName"
      :required="group?.props.required"
      :value="postedValue(own)"
      :checked="checked"
      :disabled="control.disabled"
      v-bind="
        controlAttrs($attrs, {
          id: control.attrs.id,
          'aria-describedby': control.attrs['aria-describedby'],
        })
      "
      @change="onChange"
      @keydown="onKeydown"
    />
    <span v-if="label || $slots.default" class="mt-radio__label"
      ><slot>{{ label }}</slot></span
    >
  </label>
</template>
