<script setup lang="ts">
import {
  DatesField,
  usePicker,
  type PickerInstance,
  type PickerValue,
} from '@mortise/dates/internal'
import { ClockGlyph } from './glyphs'
import TimePanel from './TimePanel.vue'
import type { TimePickerProps } from './types'

defineOptions({ name: 'MtTimePicker', inheritAttrs: false })

const props = withDefaults(defineProps<TimePickerProps>(), {
  editable: true,
  clearable: true,
  disabled: undefined,
  validateEvent: true,
})

const emit = defineEmits<{
  /** The value, after each edit. */
  'update:modelValue': [value: PickerValue]
  /** An edit is finished: the panel closed, focus left, or Enter was pressed. */
  change: [value: PickerValue]
  /** The value was cleared by the button. */
  clear: []
  /** The panel opened or closed. */
  visibleChange: [open: boolean]
  /** Focus came to the field. */
  focus: [event: FocusEvent]
  /** Focus left the field and its panel. */
  blur: [event: FocusEvent]
}>()

const picker = usePicker(props, emit, { kind: () => 'time', isRange: () => props.isRange })

defineExpose<PickerInstance>(picker.exposed)
</script>

<template>
  <DatesField class="mt-time-picker" :picker :icon="ClockGlyph" :attrs="{ ...$attrs }">
    <TimePanel :picker />
  </DatesField>
</template>
