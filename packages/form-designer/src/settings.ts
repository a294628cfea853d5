import type { Texts } from '@mortise/locale'
import type { ConfigItem, ConfigOption } from '@mortise/schema-form'

type TextKey = keyof Texts<'designer'>

/** A key of an item that the panel edits. A list stands for one of its values. */
export type Setting = [key: string & TextKey, kind: 'text' | 'number' | 'flag' | readonly string[]]

const PLACEHOLDER: Setting = ['placeholder', 'text']
const BORDER: Setting = ['border', 'flag']
const AFFIXES: Setting[] = [
  ['prepend', 'text'],
  ['append', 'text'],
]
const RANGE: Setting[] = [
  ['min', 'number'],
  ['max', 'number'],
]

export const FORM_SETTINGS: Setting[] = [
  ['labelPosition', ['top', 'left', 'right']],
  ['size', ['small', 'default', 'large']],
  ['inline', 'flag'],
  ['statusIcon', 'flag'],
]

export const ITEM_SETTINGS: Record<string, Setting[] | undefined> = {
  input: [
    ['subtype', ['text', 'textarea', 'password', 'email', 'tel', 'url', 'search']],
    PLACEHOLDER,
    ...AFFIXES,
  ],
  number: [...RANGE, ['step', 'number'], ['precision', 'number'], ...AFFIXES],
  date: [['subtype', ['date', 'datetime-local', 'date-time', 'utc', 'month', 'week']]],
  time: [['subtype', ['time', 'offset']]],
  select: [PLACEHOLDER, ['multiple', 'flag']],
  radio: [['button', 'flag'], BORDER],
  checkbox: [BORDER],
  list: [...RANGE, ['addText', 'text']],
  table: [...RANGE, ['addText', 'text']],
  'date-range': [['subtype', ['date', 'datetime', 'month', 'year']]],
  cascader: [PLACEHOLDER, ['multiple', 'flag']],
  'tree-select': [PLACEHOLDER, ['multiple', 'flag']],
  autocomplete: [PLACEHOLDER],
  upload: [
    ['action', 'text'],
    ['accept', 'text'],
    ['max', 'number'],
    ['maxSize', 'number'],
  ],
  slider: [...RANGE, ['step', 'number'], ['range', 'flag']],
  rate: [['max', 'number']],
  alert: [['subtype', ['info', 'success', 'warning', 'error']]],
}

const CLEARABLE: Setting = ['clearable', 'flag']
const SEARCHED: Setting[] = [CLEARABLE, ['filterable', 'flag']]

/** Keys of an item's `props`. */
export const PROP_SETTINGS: Record<string, Setting[] | undefined> = {
  input: [
    ['maxlength', 'number'],
    ['rows', 'number'],
    ['autocomplete', 'text'],
    CLEARABLE,
    ['showPassword', 'flag'],
    ['showWordLimit', 'flag'],
  ],
  date: [
    ['min', 'text'],
    ['max', 'text'],
  ],
  time: [
    ['min', 'text'],
    ['max', 'text'],
  ],
  select: SEARCHED,
  cascader: SEARCHED,
  'tree-select': SEARCHED,
  upload: [['drag', 'flag']],
  rate: [['allowHalf', 'flag'], CLEARABLE],
  'input-otp': [['length', 'number']],
}

export const holdsTree = ({ type }: ConfigItem): boolean =>
  type === 'cascader' || type === 'tree-select'

export const takesOptions = (item: ConfigItem): boolean =>
  ['select', 'radio', 'checkbox', 'autocomplete'].includes(item.type) || holdsTree(item)

export const optionsOf = (item: ConfigItem): ConfigOption[] =>
  (takesOptions(item) ? (item.options ?? []) : []).map((option) =>
    typeof option === 'object' ? option : { value: option },
  )

/** What a cleared control means in a definition: no key at all. */
export const orAbsent = (value: unknown): unknown =>
  value === '' || value === null || value === false ? undefined : value
