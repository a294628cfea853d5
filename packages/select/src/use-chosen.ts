import { clearedValue } from '@mortise/utils/internal'
import { computed, type ComputedRef, type Ref } from 'vue'
import { createIndex, type Index } from './identity'
import { toItem, type Item } from './items'
import type { SelectProps } from './types'

/** One value of the model. */
export interface Chosen {
  /** As the model holds it, which may be more than its option says. */
  value: unknown
  /** The option that gives it its label. */
  item: Item
  /** The rows that show it as chosen. */
  rows: Item[]
  isCreated: boolean
}

const isBlank = (value: unknown): boolean => value == null || value === ''

export function useChosen(
  props: SelectProps,
  model: Ref<unknown>,
  index: ComputedRef<Index>,
): ComputedRef<Chosen[]> {
  return computed((previous: Chosen[] = []) => {
    const { multiple, valueKey } = props
    // A chosen option keeps its label when a later search no longer lists it.
    const earlier = createIndex(
      previous.map(({ item }) => item),
      valueKey,
    )
    const given = model.value
    const values: unknown[] = !multiple
      ? [given]
      : Array.isArray(given)
        ? given
        : isBlank(given)
          ? []
          : [given]
    return values.flatMap((value) => {
      const rows = index.value.find(value)
      const known = rows[0] ?? earlier.find(value)[0]
      if (!known && (isBlank(value) || (!multiple && value === clearedValue(props)))) return []
      const label = (value as { label?: string } | null)?.label
      const item = known ?? toItem({ value, label }, valueKey)
      // A value that was created is no option, and gets a row of its own.
      const isCreated = !!props.allowCreate && !rows.length
      return { value, item, rows: isCreated ? [item] : rows, isCreated }
    })
  })
}
