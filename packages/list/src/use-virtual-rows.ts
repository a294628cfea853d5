import { defaultRangeExtractor, useVirtualizer, type Range } from '@tanstack/vue-virtual'
import { computed, shallowRef, type ComputedRef, type Ref } from 'vue'

export interface VirtualRowsOptions {
  scroller: Readonly<Ref<HTMLElement | null | undefined>>
  count(): number
  isEnabled(): boolean
  /** A row that stays rendered however far away it is, as `aria-activedescendant` needs. */
  keptRow(): number
}

export interface VirtualRows {
  /** The rows to render, each with its distance from the top of the list. */
  inView: ComputedRef<{ index: number; top: string }[]>
  /** Of the whole list. `undefined` while it is not virtual. */
  height: ComputedRef<string | undefined>
  /** Takes the height of all rows from one. Gives whether that moved them. */
  measure(row: HTMLElement): boolean
}

/** For a long list whose rows are all of one height. */
export function useVirtualRows({
  scroller,
  count,
  isEnabled,
  keptRow,
}: VirtualRowsOptions): VirtualRows {
  const rowHeight = shallowRef(36)
  const virtualizer = useVirtualizer(
    computed(() => {
      const kept = keptRow()
      return {
        enabled: isEnabled(),
        count: count(),
        getScrollElement: () => scroller.value ?? null,
        estimateSize: () => rowHeight.value,
        overscan: 6,
        // Or rendering the rows that a resize shows would resize it again within the same frame.
        useAnimationFrameWithResizeObserver: true,
        rangeExtractor: (range: Range) =>
          [...new Set([...defaultRangeExtractor(range), kept])]
            .filter((at) => at >= 0)
            .sort((a, b) => a - b),
      }
    }),
  )

  return {
    inView: computed(() =>
      virtualizer.value
        .getVirtualItems()
        .filter(({ index }) => index < count())
        .map(({ index, start }) => ({ index, top: `${start}px` })),
    ),
    height: computed(() => (isEnabled() ? `${virtualizer.value.getTotalSize()}px` : undefined)),
    measure({ offsetHeight }) {
      if (!isEnabled() || !offsetHeight || offsetHeight === rowHeight.value) return false
      rowHeight.value = offsetHeight
      virtualizer.value.measure()
      return true
    },
  }
}
