<script setup lang="ts">
import {
  DatesField,
  usePicker,
  type Kind,
  type PickerInstance,
  type PickerValue,
} from '@mortise/dates/internal'
import DatePanel from './DatePanel.vue'
import { CalendarGlyph } from './glyphs'
import type { DateCell, DatePickerProps } from './types'

defineOptions({ name: 'MtDatePicker', inheritAttrs: false })

const props = withDefaults(defineProps<DatePickerProps>(), {
  type: 'date',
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
  /** An end of a range was picked in the calendar. The second is `null` until it is picked too. */
  calendarChange: [ends: [Date, Date | null]]
  /** Focus came to the field. */
  focus: [event: FocusEvent]
  /** Focus left the field and its panel. */
  blur: [event: FocusEvent]
}>()

defineSlots<{
  /** Draws a day, month or year of the calendar. */
  default?(cell: DateCell): unknown
  /** Stands between the ends of a range. */
  'range-separator'?(): unknown
}>()

const picker = usePicker(props, emit, {
  kind: () => (/^(datetime|month|year)/.exec(props.type)?.[0] ?? 'date') as Kind,
  isRange: () => /range$/.test(props.type),
})

if (
  process.env.NODE_ENV !== 'production' &&
  !/^((date|datetime|month|year)(range)?)?$/.test(props.type)
)
  console.warn(`[Mortise] MtDatePicker has no type "${props.type}"`)

defineExpose<PickerInstance>(picker.exposed)
</script>

<template>
  <DatesField class="mt-date-picker" :picker :icon="CalendarGlyph" :attrs="{ ...$attrs }">
    <template v-if="$slots['range-separator']" #separator><slot name="range-separator" /></template>
    <DatePanel :picker :shortcuts @calendar-change="emit('calendarChange', $event)">
      <template v-if="$slots.default" #default="cell"><slot v-bind="cell" /></template>
    </DatePanel>
  </DatesField>
</template>
