import { table as english } from '@mortise/locale/texts'
import { useTexts } from '@mortise/utils'
import { computed, shallowRef, type Component, type ComputedRef, type Ref } from 'vue'
import type { Column } from './column'
import type { Host } from './state'
import { useColumns, type Columns } from './use-columns'
import { useCurrent, type Current } from './use-current'
import { useEntries, type Entries, type Entry } from './use-entries'
import { useOpening, type Opening } from './use-opening'
import { useOrder, type Order } from './use-order'
import { useSelection, type Selection } from './use-selection'

/** What all cells of a column have in common. */
export interface Plan {
  column: Column
  attrs: Record<string, unknown>
  /** Its cells hold a bare text, and need no component each. */
  isPlain: boolean
  /** It shows the levels of a tree. */
  isTrunk: boolean
}

export interface Table extends Host {
  columns: Columns
  entries: Entries
  order: Order
  opening: Opening
  selection: Selection
  current: Current
  /** The rows that show, in order. */
  lines: ComputedRef<Entry[]>
  plans: ComputedRef<Plan[]>
  /** The column whose slot opens under a row. */
  details: ComputedRef<Column | undefined>
  scroller: Ref<HTMLElement | undefined>
  /** Renders the rows in view, in place of all. */
  virtualBody: Ref<Component | undefined>
  t: ReturnType<typeof useTexts<'table'>>
}

export function useTable(host: Host, container: Ref<HTMLElement | undefined>): Table {
  const columns = useColumns(container)
  const entries = useEntries(host)
  const order = useOrder(host, columns)
  const opening = useOpening(host, entries)

  const top = computed(() => order.apply(entries.top.value))
  function walk(enters: (entry: Entry) => boolean, list = top.value, found: Entry[] = []): Entry[] {
    if (!entries.isTree.value) return list
    for (const entry of list) {
      found.push(entry)
      if (entry.children!.length && enters(entry)) walk(enters, order.apply(entry.children!), found)
    }
    return found
  }
  const lines = computed(() => walk(({ key }) => opening.isOpen(key)))

  const plans = computed(() => {
    const leaves = columns.leaves.value
    const trunk = entries.isTree.value && leaves.find(({ type }) => type === 'default')
    return leaves.map((column): Plan => {
      const { props, type, side } = column
      const clips = props.showOverflowTooltip ?? host.props.showOverflowTooltip
      const hasSlot = !!column.slots.value.default
      const attrs = Object.entries({
        class: [hasSlot && 'mt-spaced', props.className].filter(Boolean).join(' '),
        'data-align': props.align,
        'data-type': type !== 'default' && type,
        'data-fixed': side,
        'data-edge': columns.edges.value.includes(column),
        'data-clips': !!clips && type === 'default',
      }).filter(([, value]) => value)
      const isTrunk = column === trunk
      const isPlain = type === 'default' && !hasSlot && !side && !isTrunk && !props.formatter
      return { column, attrs: Object.fromEntries(attrs), isPlain, isTrunk }
    })
  })

  return {
    ...host,
    columns,
    entries,
    order,
    opening,
    selection: useSelection(host, { columns, entries, lines, passing: () => walk(() => true) }),
    current: useCurrent(host, entries),
    lines,
    plans,
    details: computed(() => columns.leaves.value.find(({ type }) => type === 'expand')),
    scroller: shallowRef(),
    virtualBody: shallowRef(),
    t: useTexts('table', english),
  }
}
