import { reuseList, useChildren } from '@mortise/utils/internal'
import { computed, type ComputedRef, type Ref } from 'vue'
import type { Column } from './column'

export interface Heading {
  column: Column
  /** The columns of cells under it. */
  leaves: Column[]
  rowspan: number
}

export interface Columns {
  join(column: Column): void
  /** Those that have cells, in the order in which they show. */
  leaves: ComputedRef<Column[]>
  headings: ComputedRef<Heading[][]>
  /** How far from its side each fixed column stands. */
  offsets: ComputedRef<Map<Column, number>>
  /** The innermost fixed column of each side, which casts the shadow. */
  edges: ComputedRef<(Column | undefined)[]>
}

const ORDER = { start: -1, end: 1 }
const rankOf = ({ side }: Column): number => (side ? ORDER[side] : 0)

export function useColumns(container: Ref<HTMLElement | undefined>): Columns {
  const { shown, join } = useChildren<Column>(container)
  // A directive for permissions takes its element out of the page.
  const isKept = ({ element }: Column): boolean =>
    !element.value || !container.value || container.value.contains(element.value)
  const all = computed((before?: Column[]) =>
    reuseList(
      before,
      shown.value.filter(isKept).sort((a, b) => rankOf(a) - rankOf(b)),
    ),
  )
  const under = (parent: Column | null): Column[] =>
    all.value.filter((column) => column.parent === parent)
  const leavesOf = (column: Column): Column[] =>
    under(column).length ? under(column).flatMap(leavesOf) : [column]
  const leaves = computed((before?: Column[]) => reuseList(before, under(null).flatMap(leavesOf)))
  const at = (side: Column['side']): Column[] => leaves.value.filter((each) => each.side === side)

  return {
    join,
    leaves,
    headings: computed(() => {
      const levels: Column[][] = []
      for (let level = under(null); level.length; level = level.flatMap(under)) levels.push(level)
      return levels.map((level, depth) =>
        level.map((column) => ({
          column,
          leaves: leavesOf(column),
          rowspan: under(column).length ? 1 : levels.length - depth,
        })),
      )
    }),
    // A table scrolls only once each column is at its least width, so nothing has to be measured.
    offsets: computed(() => {
      const offsets = new Map<Column, number>()
      for (const side of [at('start'), at('end').reverse()]) {
        side.reduce((offset, column) => {
          offsets.set(column, offset)
          return offset + column.leastWidth
        }, 0)
      }
      return offsets
    }),
    edges: computed((before?: (Column | undefined)[]) =>
      reuseList(before, [at('start').at(-1), at('end')[0]]),
    ),
  }
}
