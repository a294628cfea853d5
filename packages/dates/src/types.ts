import type { Size } from '@mortise/utils'

export type Kind = 'year' | 'month' | 'date' | 'datetime' | 'time'

/** A text in `value-format` or in ISO, a timestamp, or a `Date`. */
export type DateValue = string | number | Date

/** One value, or the two ends of a range. */
export type PickerValue = DateValue | readonly (DateValue | null | undefined)[] | null

export interface PickerProps {
  /** The value, or `[start, end]`. It is `null` while the text is empty, unreadable or not allowed. */
  modelValue?: PickerValue
  /** What the model gets: tokens such as `YYYY-MM-DD HH:mm:ss`, `x`, `X` or `Date`. By default, ISO text. */
  valueFormat?: string
  /** What the field shows, in the same tokens. By default, the locale's date and `HH:mm:ss`. */
  format?: string
  /** The earliest that can be picked or typed. */
  min?: DateValue
  /** The latest that can be picked or typed. */
  max?: DateValue
  /** Where the panel starts while there is no value. */
  defaultValue?: PickerValue
  /** Gives the hours that cannot be picked or typed. */
  disabledHours?: (end: 'start' | 'end') => number[]
  /** Gives the minutes of an hour that cannot be picked or typed. */
  disabledMinutes?: (hour: number, end: 'start' | 'end') => number[]
  /** Gives the seconds of a minute that cannot be picked or typed. */
  disabledSeconds?: (hour: number, minute: number, end: 'start' | 'end') => number[]
  /** When false, a value can be picked but not typed. */
  editable?: boolean
  /** Shows a button that empties the field. */
  clearable?: boolean
  /** What the model gets in place of `null`. */
  valueOnClear?: string | readonly never[] | null
  /** Shows while the field is empty. */
  placeholder?: string
  /** Shows while the start of a range is empty, and names it. */
  startPlaceholder?: string
  /** Shows while the end of a range is empty, and names it. */
  endPlaceholder?: string
  /** Stands between the ends of a range. */
  rangeSeparator?: string
  /** A class for the panel. */
  popperClass?: string
  /** A native form posts the value under this name. A range posts twice, and can take two names. */
  name?: string | string[]
  /** The value can be selected but not changed. */
  readonly?: boolean
  /** The id of the first native input. A form item gives one when absent. */
  id?: string
  /** Inherited from a form item, form or config when absent. */
  size?: Size
  /** Inherited from a form item, form or config when absent. */
  disabled?: boolean
  /** When false, edits and blurs start no check. */
  validateEvent?: boolean
}

/** What the date picker adds, as far as the shared part reads it. */
export interface SharedProps extends PickerProps {
  defaultTime?: PickerValue
  disabledDate?: (date: Date) => boolean
}

export interface PickerEmit {
  (event: 'update:modelValue', value: PickerValue): void
  (event: 'change', value: PickerValue): void
  (event: 'clear'): void
  (event: 'visibleChange', isOpen: boolean): void
  (event: 'focus', cause: FocusEvent): void
  (event: 'blur', cause: FocusEvent): void
}

export interface PickerInstance {
  focus(): void
  blur(): void
  /** Opens the panel. */
  handleOpen(): void
  /** Closes the panel. */
  handleClose(): void
}
