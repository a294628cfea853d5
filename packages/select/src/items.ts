import type { Choice } from '@mortise/utils'
import { postedValue, toChoice } from '@mortise/utils/internal'
import { toRaw, type Component } from 'vue'
import type { SelectGroup, SelectOption } from './types'

/** A choice that came from an `MtOption`, which may draw itself, or be hidden by `v-show`. */
export type ChildChoice = Choice & { draw?: Component; attrs?: object; hidden?: boolean }

/** One row of the list. */
export interface Item {
  value: unknown
  label: string
  disabled: boolean
  group?: SelectGroup
  /** What the app passed, for its slot. */
  source: ChildChoice
  /** The row that offers a typed text as a new value. */
  isNew?: boolean
  /** The label as it is searched. Made on first use. */
  folded?: string
}

export const DEFAULT_VALUE_KEY = 'value'

const isGroup = (option: SelectOption): option is SelectGroup =>
  typeof option === 'object' && Array.isArray((option as SelectGroup).options)

export function toItem(
  option: Choice | string | number,
  valueKey = DEFAULT_VALUE_KEY,
  group?: SelectGroup,
): Item {
  const source = toChoice(option)
  const { value, label, disabled } = source
  return {
    value: toRaw(value),
    label: `${label ?? postedValue(value, valueKey)}`,
    disabled: !!(disabled || group?.disabled),
    group,
    source,
  }
}

export const toItems = (options: readonly SelectOption[], valueKey?: string): Item[] =>
  options.flatMap((option) =>
    isGroup(option)
      ? option.options.map((each) => toItem(each, valueKey, option))
      : toItem(option, valueKey),
  )
