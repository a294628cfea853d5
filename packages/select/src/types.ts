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
  /** With `multiple`, how many a person may choose. 0 means any number. */
  multipleLimit?: number | string
  /** With `multiple`, shows the first tag and counts the others. */
  collapseTags?: boolean
  /** How many tags `collapseTags` shows. */
  maxCollapseTags?: number | string
  /** Pointing at the count of collapsed tags shows their labels. */
  collapseTagsTooltip?: boolean
  /** Shows a button that clears the choice. */
  clearable?: boolean
  /** What a single select's model gets when cleared, in place of `null`. For `undefined`, give a function. */
  valueOnClear?: string | number | boolean | null | (() => unknown)
  /** Typing narrows the list, ignoring case and accents. */
  filterable?: boolean
  /** With `filterable`, gets each query and narrows the options itself. */
  filterMethod?: (query: string) => unknown
  /** With `filterable`, offers a typed text that is no option as a new value. */
  allowCreate?: boolean
  /** Enter chooses the best match of a search. When false, an arrow key has to point at one first. */
  defaultFirstOption?: boolean
  /** With `multiple`, the search stays after a choice. */
  reserveKeyword?: boolean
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

/** What the `label` slot gets for one chosen value. */
export interface SelectLabel {
  label: string
  value: unknown
  /** Its place among the chosen values. */
  index: number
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
