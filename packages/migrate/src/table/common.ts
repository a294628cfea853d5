import type { Default, Usage } from './types'

/** Mortise's popups stand in the top layer, and find their own place. */
export const PLACING =
  'teleported append-to append-to-body popper-append-to-body persistent z-index popper-options fallback-placements'

export const POPUP_LOOK = 'effect popper-style show-arrow offset placement'
export const TAG_LOOK = 'tag-type tag-effect tag-tooltip clear-icon suffix-icon fit-input-width'

export const EMPTY_VALUES = { 'empty-values': "Empty is `null`, `undefined` or `''`" }

export const CLEARS_TO_UNDEFINED: Default = {
  prop: 'value-on-clear',
  value: '() => undefined',
  when: (usage: Usage) => usage.has('clearable') && !usage.has('multiple'),
}

/** The value that these events give is typed `unknown`, or may be `null`. */
export const VALUE_EVENTS = { stricter: '@change @update:model-value' }
