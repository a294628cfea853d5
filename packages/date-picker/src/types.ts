import type { PickerProps, PickerValue } from '@mortise/dates/internal'

export type DatePickerType =
  | 'date'
  | 'datetime'
  | 'month'
  | 'year'
  | 'daterange'
  | 'datetimerange'
  | 'monthrange'
  | 'yearrange'

export interface DateShortcut {
  text: string
  /** A function is called at each click. */
  value: PickerValue | (() => PickerValue)
}

/** A day, month or year of the calendar. */
export interface DateCell {
  text: string
  date: Date
  disabled: boolean
  isSelected: boolean
}

export interface DatePickerProps extends PickerProps {
  /** What is picked. */
  type?: DatePickerType
  /** The time that a day gets, as a `Date` or a text: `['00:00:00', '23:59:59']` for whole days. */
  defaultTime?: PickerValue
  /** Gets the local start of a day, and rules that day out for picking and typing. */
  disabledDate?: (date: Date) => boolean
  /** Buttons beside the calendar, each of which sets a value. */
  shortcuts?: readonly DateShortcut[]
}
