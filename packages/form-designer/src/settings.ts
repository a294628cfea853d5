import type { ConfigItem, ConfigOption } from '@mortise/schema-form'
import type { TextKey } from './use-designer'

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
  date: [['subtype', ['date', 'datetime-local', 'date-time', 'month', 'week']]],
  time: [['subtype', ['time', 'offset']]],
  select: [PLACEHOLDER, ['multiple', 'flag']],
  radio: [['button', 'flag'], BORDER],
  checkbox: [BORDER],
  list: [...RANGE, ['addText', 'text']],
  alert: [['subtype', ['info', 'success', 'warning', 'error']]],
}

export const takesOptions = ({ type }: ConfigItem): boolean =>
  ['select', 'radio', 'checkbox'].includes(type)

export const optionsOf = (item: ConfigItem): ConfigOption[] =>
  (takesOptions(item) ? (item.options ?? []) : []).map((option) =>
    typeof option === 'object' ? option : { value: option },
  )

/** What a cleared control means in a definition: no key at all. */
export const orAbsent = (value: unknown): unknown =>
  value === '' || value === null || value === false ? undefined : value
