// A page of the calendar holds the days of a month, the months of a year, or twelve years.
import {
  add,
  DATE,
  DAY,
  inWords,
  MONTH,
  partsOf,
  startOf,
  upTo,
  wallOf,
  weekdayOf,
  weekStart,
  YEAR,
  type Unit,
  type Wall,
} from '@mortise/dates/internal'

const YEARS = 12

export const columnsOf = (view: Unit): number => (view === DATE ? 7 : 3)

export function pageOf(wall: Wall, view: Unit): Wall {
  const [year] = partsOf(wall)
  return view ? startOf(wall, (view - 1) as Unit) : wallOf([year - (year % YEARS)])
}

export const turn = (wall: Wall, view: Unit, pages: number): Wall =>
  add(wall, view === DATE ? MONTH : YEAR, view ? pages : pages * YEARS)

/** How many cells stand before this one in its row. */
export const columnOf = (wall: Wall, view: Unit, language: string): number =>
  view === DATE ? (weekdayOf(wall) - weekStart(language) + 7) % 7 : (partsOf(wall)[view] - view) % 3

/** Always six weeks, so that the panel keeps its height. */
export function rowsOf(page: Wall, view: Unit, language: string): Wall[][] {
  const [first, columns] = [page - columnOf(page, view, language) * DAY, columnsOf(view)]
  return upTo(view === DATE ? 6 : 4).map((row) =>
    upTo(columns).map((column) => add(first, view, row * columns + column)),
  )
}

export const nameOf = (wall: Wall, unit: Unit, language: string): string =>
  inWords(
    wall,
    language,
    unit === DATE ? { dateStyle: 'full' } : { year: 'numeric', month: unit ? 'long' : undefined },
  )

export const textOf = (wall: Wall, unit: Unit, language: string): string =>
  unit === MONTH ? inWords(wall, language, { month: 'short' }) : `${partsOf(wall)[unit]}`

export function titleOf(page: Wall, view: Unit, language: string): string {
  const [year] = partsOf(page)
  return view ? nameOf(page, (view - 1) as Unit, language) : `${year} – ${year + YEARS - 1}`
}

/** Where a key leads from a cell, if anywhere. */
export function targetOf(
  event: KeyboardEvent,
  from: Wall,
  view: Unit,
  language: string,
): Wall | undefined {
  const { key, shiftKey, target } = event
  const pages = { PageUp: -1, PageDown: 1 }[key]
  if (pages) return turn(from, view, shiftKey && view === DATE ? pages * 12 : pages)
  const ahead = getComputedStyle(target as Element).direction === 'rtl' ? -1 : 1
  const [columns, column] = [columnsOf(view), columnOf(from, view, language)]
  const cells = {
    ArrowLeft: -ahead,
    ArrowRight: ahead,
    ArrowUp: -columns,
    ArrowDown: columns,
    Home: -column,
    End: columns - 1 - column,
  }[key]
  return cells === undefined ? cells : add(from, view, cells)
}
