// Which options a value of the model stands for.
import { choiceKey, isObject, isSameChoice, postedValue } from '@mortise/utils/internal'
import { toRaw } from 'vue'
import { DEFAULT_VALUE_KEY, type Item } from './items'

/** No property that both have differs, but for a label, which may have been reworded. */
function agrees(a: unknown, b: unknown): boolean {
  if (!isObject(a) || !isObject(b)) return true
  return Object.keys(a).every(
    (key) =>
      key === 'label' ||
      !(key in b) ||
      toRaw(a[key]) === toRaw(b[key]) ||
      isSameChoice(a[key], b[key]),
  )
}

export interface Index {
  /** Several, where one value stands in several groups. */
  find(value: unknown): Item[]
  /** The text that a native form posts for a value. */
  posted(value: unknown): string
}

/**
 * An object is known by `valueKey` alone where the app names one. Otherwise its `value` property
 * narrows the search, and its content decides: one day is not one week.
 */
export function createIndex(items: readonly Item[], valueKey: string | undefined): Index {
  const key = valueKey ?? DEFAULT_VALUE_KEY
  const byKey = new Map<unknown, Item[]>()
  for (const item of items) {
    const id = choiceKey(item.value, key)
    if (!byKey.get(id)?.push(item)) byKey.set(id, [item])
  }
  const namesakesOf = (value: unknown): Item[] => byKey.get(choiceKey(value, key)) ?? []

  function find(value: unknown): Item[] {
    const namesakes = namesakesOf(value)
    if (valueKey) return namesakes
    const agreeing = namesakes.filter((item) => agrees(item.value, value))
    if (agreeing.length < 2) return agreeing
    const equal = agreeing.filter(
      (item) => toRaw(value) === item.value || isSameChoice(item.value, value),
    )
    return equal.length ? equal : agreeing.slice(0, 1)
  }

  return {
    find,
    posted(value) {
      const isKeyEnough = find(value).length === namesakesOf(value).length
      return postedValue(value, isKeyEnough ? key : undefined)
    },
  }
}
