import { defaultRangeExtractor, useVirtualizer, type Range } from '@tanstack/vue-virtual'
import {
  computed,
  nextTick,
  onMounted,
  shallowRef,
  watch,
  type ComputedRef,
  type CSSProperties,
  type Ref,
} from 'vue'
import type { Item } from './items'
import type { SelectGroup } from './types'
import type { SelectState } from './use-select'

/** A longer list renders only the rows in view, each one line high. */
const VIRTUAL_FROM = 100

interface Row {
  group?: SelectGroup
  /** Absent in the row of a group's heading. */
  item?: Item
  /** Of the item, in the listed ones. */
  index: number
  style?: CSSProperties
}

interface Rows {
  /** The rows to render, those of one group together. */
  sections: ComputedRef<{ group?: SelectGroup; rows: Row[] }[]>
  /** Of the whole list, where it is virtual. */
  height: ComputedRef<string | undefined>
  /** Scrolls the active option into view. */
  reveal(): Promise<void>
}

export function useRows({ listed, active }: SelectState, list: Ref<HTMLElement | undefined>): Rows {
  const rowHeight = shallowRef(36)
  const rows = computed(() =>
    listed.value.flatMap((item, index, all): Row | Row[] => {
      const { group } = item
      const row = { group, item, index }
      return group && group !== all[index - 1]?.group ? [{ group, index: -1 - index }, row] : row
    }),
  )
  const virtual = computed(() => rows.value.length > VIRTUAL_FROM)
  const activeRow = computed(() =>
    rows.value.findIndex(({ item, index }) => item && index === active.value),
  )

  const virtualizer = useVirtualizer(
    computed(() => {
      const keep = activeRow.value
      return {
        enabled: virtual.value,
        count: rows.value.length,
        getScrollElement: () => list.value ?? null,
        estimateSize: () => rowHeight.value,
        overscan: 6,
        // `aria-activedescendant` needs its element, however far the list is scrolled from it.
        rangeExtractor: (range: Range) =>
          [...new Set([...defaultRangeExtractor(range), keep])]
            .filter((at) => at >= 0)
            .sort((a, b) => a - b),
      }
    }),
  )

  const sections: Rows['sections'] = computed(() => {
    const shown = virtual.value
      ? virtualizer.value
          .getVirtualItems()
          .flatMap(({ index, start }) =>
            rows.value[index] ? { ...rows.value[index], style: { top: `${start}px` } } : [],
          )
      : rows.value
    const result: Rows['sections']['value'] = []
    for (const row of shown) {
      if (!result.length || result.at(-1)!.group !== row.group)
        result.push({ group: row.group, rows: [] })
      result.at(-1)!.rows.push(row)
    }
    return result
  })

  async function reveal(): Promise<void> {
    await nextTick()
    const element = list.value
    const row = element?.querySelector<HTMLElement>('[data-active]')
    if (!element || !row) return
    if (virtual.value && row.offsetHeight && row.offsetHeight !== rowHeight.value) {
      rowHeight.value = row.offsetHeight
      virtualizer.value.measure()
      return reveal()
    }
    // Not `scrollIntoView`, which would scroll the page as well. The first row shows its heading.
    const top = active.value ? row.offsetTop : 0
    const bottom = row.offsetTop + row.offsetHeight - element.clientHeight
    element.scrollTop = Math.min(top, Math.max(bottom, element.scrollTop))
  }

  watch(listed, reveal)
  // A frame later, when the popover has its size.
  onMounted(() => requestAnimationFrame(reveal))

  return {
    sections,
    height: computed(() => (virtual.value ? `${virtualizer.value.getTotalSize()}px` : undefined)),
    reveal,
  }
}
