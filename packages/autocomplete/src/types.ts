import type { Placement } from '@mortise/popup/internal'
import type { Size } from '@mortise/utils'

/** A text, or an object that has its text under `valueKey`. */
export type AutocompleteItem = string | object

/** Hands its list to `callback`, or returns it, or a promise of it. */
export type AutocompleteFetch<Item = AutocompleteItem> = (
  query: string,
  callback: (items: readonly Item[]) => void,
  context: { signal: AbortSignal },
) => unknown

export interface AutocompleteProps<Item = AutocompleteItem> {
  /** Gives the suggestions for a text. A plain list is narrowed to those that contain the text. */
  fetchSuggestions?: AutocompleteFetch<Item> | readonly Item[]
  /** The key of a suggestion's text. */
  valueKey?: string
  /** Suggests on focus and for an empty text, and not only once something is typed. */
  triggerOnFocus?: boolean
  /** Milliseconds between the last keystroke and the call of `fetchSuggestions`. */
  debounce?: number | string
  /** Points at the first suggestion, so that Enter takes it. */
  highlightFirstItem?: boolean
  /** Enter on a text with no suggestion pointed at emits `select` too, and submits no form. */
  selectWhenUnmatched?: boolean
  /** Shows no spinner while suggestions are on their way. */
  hideLoading?: boolean
  /** The list is no wider than the input, even for long suggestions. */
  fitInputWidth?: boolean
  /** The side of the input that the list takes. */
  placement?: Placement
  /** A class for the list's panel. */
  popperClass?: string
  /** Shows a button that clears the text. */
  clearable?: boolean
  /** The text can be selected but not changed, and nothing is suggested. */
  readonly?: boolean
  /** The id of the native input. A form item gives one when absent. */
  id?: string
  /** Inherited from a form item, form or config when absent. */
  size?: Size
  /** Inherited from a form item, form or config when absent. */
  disabled?: boolean
  /** When false, edits and blurs start no check. */
  validateEvent?: boolean
}
