import { useVirtualRows } from '@mortise/list/internal'
import {
  computed,
  nextTick,
  onMounted,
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

  const { inView, height, measure } = useVirtualRows({
    scroller: list,
    count: () => rows.value.length,
    isEnabled: () => virtual.value,
    keptRow: () => activeRow.value,
  })

  const sections: Rows['sections'] = computed(() => {
    const shown = virtual.value
      ? inView.value.map(({ index, top }) => ({ ...rows.value[index], style: { top } }))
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
    if (measure(row)) return reveal()
    // Not `scrollIntoView`, which would scroll the page as well. The first row shows its heading.
    const top = active.value ? row.offsetTop : 0
    const bottom = row.offsetTop + row.offsetHeight - element.clientHeight
    element.scrollTop = Math.min(top, Math.max(bottom, element.scrollTop))
  }

  watch(listed, reveal)
  // A frame later, when the popover has its size.
  onMounted(() => requestAnimationFrame(reveal))

  return { sections, height, reveal }
}
