import { computed, type ComputedRef, type Ref } from 'vue'
import type { Index } from './identity'
import type { Item } from './items'
import { foldedLabel } from './search'
import type { SelectProps } from './types'

interface Sources {
  listed: Ref<Item[]>
  index: Ref<Index>
  chosenRows: Ref<Set<Item>>
  /** The option that a key or the mouse last pointed at. */
  pointed: Ref<Item | undefined>
  /** The query, as it is compared. */
  wanted: Ref<string>
}

/** The index of the listed option that Enter would choose, or -1. */
export function useActive(
  props: SelectProps,
  { listed, index, chosenRows, pointed, wanted }: Sources,
): ComputedRef<number> {
  return computed(() => {
    const last = pointed.value
    if (!last && wanted.value && !props.defaultFirstOption) return -1
    // It stays on its option when the options are made anew.
    const twins = last ? index.value.find(last.value) : []
    const isOrderedByApp = props.remoteMethod || props.filterMethod
    const preferences: ((item: Item) => unknown)[] = [
      (item) => item === last,
      (item) =>
        twins.includes(item) &&
        item.group?.label === last!.group?.label &&
        item.label === last!.label,
      (item) => twins.includes(item),
      (item) => (wanted.value ? foldedLabel(item) === wanted.value : chosenRows.value.has(item)),
      (item) => wanted.value && !isOrderedByApp && foldedLabel(item).startsWith(wanted.value),
      () => true,
    ]
    for (const prefers of preferences) {
      const at = listed.value.findIndex((item) => !item.disabled && prefers(item))
      if (at >= 0) return at
    }
    return -1
  })
}
