import type { TextParams, Texts } from '@mortise/locale'
import type { ConfigItem } from '@mortise/schema-form'
import { holdsValue, type Entry } from './tree'

export const TYPES = [
  'input',
  'number',
  'date',
  'time',
  'select',
  'radio',
  'checkbox',
  'switch',
  'group',
  'columns',
  'list',
  'divider',
  'alert',
]

/** What new items need of the designer. */
interface Designer {
  entries: { value: Entry[] }
  typeName(type: string): string
  t(key: keyof Texts<'designer'>, params?: TextParams): string
}

export function newOption(number: number, { t }: Designer): { value: string; label: string } {
  return { value: `option${number}`, label: t('option', { number }) }
}

/** An item that is sound as it is, with a key that no other has. */
export function newItem(type: string, designer: Designer): ConfigItem {
  const item: ConfigItem = { type }
  if (holdsValue(item)) {
    const keys = new Set(designer.entries.value.map((entry) => entry.item.key))
    let number = 1
    while (keys.has(`${type}${number}`)) number++
    item.key = `${type}${number}`
  }
  if (type !== 'columns' && type !== 'divider') item.label = designer.typeName(type)
  if (type === 'select' || type === 'radio')
    item.options = [newOption(1, designer), newOption(2, designer)]
  if (type === 'group' || type === 'list') item.formItemList = []
  if (type === 'columns') item.columns = [{ formItemList: [] }, { formItemList: [] }]
  return item
}
