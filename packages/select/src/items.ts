import type { Choice } from '@mortise/utils'
import { choiceKey, postedValue, toChoice } from '@mortise/utils/internal'
import { Fragment, isVNode, Text, toRaw, type Slots, type VNode, type VNodeChild } from 'vue'
import type { SelectGroup, SelectOption } from './types'

/** A choice that came from an `MtOption`, which may draw itself. */
type DrawnChoice = Choice & { draw?: () => VNodeChild }

export interface Item {
  key: unknown
  value: unknown
  label: string
  disabled: boolean
  group?: SelectGroup
  /** What the app passed, for its slot. */
  source: DrawnChoice
  folded?: string
}

const isGroup = (option: SelectOption): option is SelectGroup =>
  typeof option === 'object' && Array.isArray((option as SelectGroup).options)

export function toItem(
  option: Choice | string | number,
  valueKey?: string,
  group?: SelectGroup,
): Item {
  const source = toChoice(option)
  const { value, label, disabled } = source
  return {
    key: choiceKey(value, valueKey),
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

/** Letters that Unicode does not split into a base and an accent. */
const PLAIN: Record<string, string> = {
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ı: 'i',
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ς: 'σ',
}

/** Text as it is compared: lower case, with no accents. */
export const fold = (text: string): string =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f\u064b-\u065f]/g, '')
    .replace(/[øłđıßæœς]/g, (letter) => PLAIN[letter])

export const foldedLabel = (item: Item): string => (item.folded ??= fold(item.label))

const textOf = (nodes: unknown): string =>
  Array.isArray(nodes)
    ? nodes.map(textOf).join('')
    : isVNode(nodes)
      ? typeof nodes.type === 'string' || nodes.type === Text || nodes.type === Fragment
        ? textOf(nodes.children)
        : ''
      : typeof nodes === 'string'
        ? nodes
        : ''

/** Children are read, not mounted: so the chosen label is in server HTML, and a long list is virtual. */
export function readChildren(nodes: VNode[]): SelectOption[] {
  return nodes.flatMap((node): SelectOption[] => {
    if (node.type === Fragment) return readChildren(node.children as VNode[])
    if (typeof node.type === 'symbol') return []

    const { value, label, disabled: flag } = node.props ?? {}
    const disabled = flag === '' || !!flag
    const draw = (node.children as Slots | null)?.default
    const { name } = node.type as { name?: string }
    if (name === 'MtOptionGroup')
      return [{ label, disabled, options: readChildren(draw?.() ?? []) as Choice[] }]
    if (name === 'MtOption') {
      const choice: DrawnChoice = {
        value,
        label: label ?? (textOf(draw?.()).trim() || undefined),
        disabled,
        draw,
      }
      return [choice]
    }
    throw new Error(
      '[Mortise] MtSelect takes MtOption and MtOptionGroup as direct children, or "options"',
    )
  })
}
