import type { TextParams, Texts } from '@mortise/locale'
import type { ConfigItem } from '@mortise/schema-form'
import { holdsValue } from './tree'
import type { FormDesignerProps } from './types'

const BOX = 'M2 4h12v8H2z'

/** By group, each type with its icon: a path in a square of 16. */
export const PALETTE = {
  basics: {
    input: 'M3 4V3h10v1M8 3v10M6 13h4',
    number: 'M6 2 5 14M11 2l-1 12M2.5 6h11.5M2 10h11.5',
    date: 'M2 3.5h12V14H2zM2 7h12M5 2v3M11 2v3',
    time: 'M8 2a6 6 0 1 0 0 12A6 6 0 0 0 8 2M8 5v3l2 1.5',
    select: `${BOX}M9 7.2l1.5 1.6L12 7.2`,
    radio: 'M8 2a6 6 0 1 0 0 12A6 6 0 0 0 8 2M8 6.5a1.5 1.5 0 1 0 0 3 1.5 1.5 0 0 0 0-3',
    checkbox: 'M2.5 2.5h11v11h-11zM5 8l2 2 4-4',
    switch: 'M5 4h6a4 4 0 0 1 0 8H5a4 4 0 0 1 0-8M11 7a1 1 0 1 0 0 2 1 1 0 0 0 0-2',
  },
  pickers: {
    'date-range': 'M2 3.5h12V14H2zM5 2v3M11 2v3M5 9.5h6M9.5 8 11 9.5 9.5 11',
    'time-range': 'M14 8a6 6 0 1 0-6 6M8 5v3H5.5M10.5 12.5h4M13 11l1.5 1.5L13 14',
    cascader: 'M2 3h4M2 8h4M2 13h4M8 6l2 2-2 2M12 5h2M12 11h2',
    'tree-select': 'M3 2v10h4M3 6h4M10 6h4M10 12h4',
    autocomplete: 'M7 2.5a4.5 4.5 0 1 0 0 9 4.5 4.5 0 0 0 0-9M10.5 10.5 14 14',
    upload: 'M8 10V2M5 5l3-3 3 3M2 10v4h12v-4',
    slider: 'M2 8h4M10 8h4M8 6a2 2 0 1 0 0 4 2 2 0 0 0 0-4',
    rate: 'M8 2l1.9 3.9 4.1.6-3 3 .7 4.2L8 11.7l-3.7 2L5 9.5l-3-3 4.1-.6z',
    'color-picker': 'M8 2S3.5 6.5 3.5 9.5a4.5 4.5 0 0 0 9 0C12.5 6.5 8 2 8 2',
    'input-otp': `${BOX}M6 4v8M10 4v8`,
  },
  layout: {
    group: 'M2 2h12v12H2zM2 6h12',
    columns: 'M2 2h12v12H2zM8 2v12',
    tabs: 'M2 3h6v3h6v7H2zM10 3h4',
    steps: 'M2 13h4V9h4V5h4',
    list: 'M6 4h8M6 8h8M6 12h8M2.5 4H3M2.5 8H3M2.5 12H3',
    table: 'M2 3h12v10H2zM2 6.5h12M2 9.8h12M7 3v10',
    divider: 'M2 8h12',
    alert: 'M8 2a6 6 0 1 0 0 12A6 6 0 0 0 8 2M8 8v3M8 5v.1',
  },
}

export const OWN_ICON = 'M8 2l5.5 3v6L8 14l-5.5-3V5zM2.5 5 8 8l5.5-3M8 8v6'

/** `date-range` is `dateRange` among the texts. */
export const textKeyOf = (type: string): string =>
  type.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase())

/** What new items need of the designer. */
interface Designer {
  props: FormDesignerProps
  typeName(type: string): string
  t(key: keyof Texts<'designer'>, params?: TextParams): string
}

export function newOption(number: number, { t }: Designer): { value: string; label: string } {
  return { value: `option${number}`, label: t('option', { number }) }
}

function partsOf(type: string, designer: Designer): Partial<ConfigItem> {
  const two = <T>(make: (number: number) => T): T[] => [make(1), make(2)]
  if (['select', 'radio', 'autocomplete', 'cascader', 'tree-select'].includes(type))
    return { options: two((number) => newOption(number, designer)) }
  if (['group', 'list', 'table'].includes(type)) return { formItemList: [] }
  if (type === 'columns') return { columns: two(() => ({ formItemList: [] })) }
  if (type !== 'tabs' && type !== 'steps') return {}
  return { panes: two((number) => ({ label: designer.t('pane', { number }), formItemList: [] })) }
}

/** An item that is sound as it is. */
export function newItem(type: string, designer: Designer): ConfigItem {
  const parts = designer.props.controls?.[type] ? {} : partsOf(type, designer)
  const key = holdsValue({ type, ...parts }) ? `${textKeyOf(type)}1` : undefined
  const isNamed = type !== 'columns' && type !== 'divider' && !parts.panes
  return { type, key, label: isNamed ? designer.typeName(type) : undefined, ...parts }
}
