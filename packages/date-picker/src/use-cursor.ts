import {
  DATE,
  now,
  startOf,
  wallOf,
  type Picker,
  type Unit,
  type Wall,
} from '@mortise/dates/internal'
import { hasFocusIn } from '@mortise/utils/internal'
import { computed, onScopeDispose, shallowRef, watch, type ComputedRef, type Ref } from 'vue'
import { pageOf, turn } from './pages'

interface Cursor {
  /** What the cells stand for. */
  view: Ref<Unit>
  /** The day whose cell is the tab stop. */
  cursor: Ref<Wall>
  pages: ComputedRef<Wall[]>
  /** Stops at the limits, and turns the page where it must. */
  moveTo(wall: Wall): void
  canTurn(count: number): boolean
  turnBy(count: number): void
  zoom(view: Unit, wall?: Wall): void
}

export function useCursor({ rules, entries, panel }: Picker): Cursor {
  const wide = globalThis.matchMedia?.('(min-width: 46rem)')
  const isWide = shallowRef(wide?.matches)
  const onResize = (): unknown => (isWide.value = wide.matches)
  wide?.addEventListener('change', onResize)
  onScopeDispose(() => wide?.removeEventListener('change', onResize))

  function within(wall: Wall): Wall {
    const [min, max] = rules.limits
    return startOf(Math.min(Math.max(wall, min, wallOf([1000])), max, wallOf([9999, 12, 31])), DATE)
  }

  const [start, end] = entries.value.map(({ wall }) => wall)
  const view = shallowRef(rules.unit)
  const cursor = shallowRef(
    within(start ?? end ?? rules.read([rules.props.defaultValue].flat()[0]) ?? now()),
  )
  const first = shallowRef(pageOf(cursor.value, view.value))

  const pages = computed(() => {
    const page = pageOf(cursor.value, view.value)
    if (!rules.isRange || !isWide.value || view.value !== rules.unit) return [page]
    return [first.value, turn(first.value, view.value, 1)]
  })

  function moveTo(wall: Wall): void {
    cursor.value = within(wall)
    const page = pageOf(cursor.value, view.value)
    const before = turn(page, view.value, -1)
    first.value = Math.min(Math.max(first.value, before), page)
  }

  // The calendar follows what is being typed.
  watch(entries, (next, old) => {
    const typed = next.find(({ wall }, at) => wall !== undefined && wall !== old[at]?.wall)
    if (typed && !hasFocusIn(panel.value)) moveTo(typed.wall!)
  })

  return {
    view,
    cursor,
    pages,
    moveTo,
    canTurn: (count) =>
      !pages.value.includes(
        pageOf(within(turn(pages.value.at(count < 0 ? 0 : -1)!, view.value, count)), view.value),
      ),
    turnBy(count) {
      first.value = turn(first.value, view.value, count)
      moveTo(turn(cursor.value, view.value, count))
    },
    zoom(unit, wall = cursor.value) {
      view.value = unit
      cursor.value = within(wall)
      first.value = pageOf(cursor.value, unit)
    },
  }
}
