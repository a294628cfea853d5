import type { Choice, Size } from '@mortise/utils'

export interface SelectGroup {
  label: string
  disabled?: boolean
  options: readonly (Choice | string | number)[]
}

/** A choice, a bare text or number, or a group of them. */
export type SelectOption = Choice | SelectGroup | string | number

export interface SelectProps {
  /** The choices, in place of `MtOption` children. */
  options?: readonly SelectOption[]
  /** The model is a list. */
  multiple?: boolean
  /** Shows a button that clears the choice. */
  clearable?: boolean
  /** Typing narrows the list, ignoring case and accents. */
  filterable?: boolean
  /** Gets the options for a query. It may instead return nothing, and set `options` and `loading`. */
  remoteMethod?: (
    query: string,
    options: { signal: AbortSignal },
  ) => Promise<readonly SelectOption[] | void> | readonly SelectOption[] | void
  /** Accepted as in Element Plus. `remoteMethod` alone turns remote search on. */
  remote?: boolean
  /** Milliseconds to wait after typing before `remoteMethod` is called. */
  debounce?: number
  /** Says that the options are on their way. */
  loading?: boolean
  /** The key that tells object values apart, and that a native form posts. By default, their content. */
  valueKey?: string
  /** Shows while nothing is chosen. */
  placeholder?: string
  /** A native form posts each chosen value under this name. */
  name?: string
  /** The id of the combobox. A form item gives one when absent. */
  id?: string
  /** Inherited from a form item, form or config when absent. */
  size?: Size
  /** Inherited from a form item, form or config when absent. */
  disabled?: boolean
  /** When false, edits and blurs start no check. */
  validateEvent?: boolean
}

export interface OptionProps {
  /** What the model gets. */
  value: unknown
  /** The text that shows and is searched. By default, the slot's text or the value. */
  label?: string | number
  /** It cannot be chosen. */
  disabled?: boolean
}

export interface OptionGroupProps {
  /** The group's heading. */
  label: string
  /** None of its options can be chosen. */
  disabled?: boolean
}
