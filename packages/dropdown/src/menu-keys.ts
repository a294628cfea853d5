import { createTypeahead, fold, indexAfterKey, isMoveKey } from '@mortise/list/internal'
import { isVisible } from '@mortise/utils/internal'

interface Row {
  element: HTMLElement
  disabled: boolean
}

/** From the page, since an app may hide or remove an item by a directive. */
const rowsIn = (panel: HTMLElement): Row[] =>
  [...panel.querySelectorAll<HTMLElement>('[role=menuitem]')]
    .filter((element) => element.closest('.mt-popup') === panel && isVisible(element))
    .map((element) => ({ element, disabled: element.hasAttribute('aria-disabled') }))

export function focusEnd(panel: HTMLElement, key: 'Home' | 'End'): void {
  const rows = rowsIn(panel)
  rows[indexAfterKey(rows, 0, key)]?.element.focus()
}

/** Arrows, Home, End and letters move focus among the items. Gives whether the key was one of them. */
export function createMenuKeys(): (panel: HTMLElement, event: KeyboardEvent) => boolean {
  const typeahead = createTypeahead<Row>(({ element }) => fold(element.textContent.trim()))

  return (panel, { key, target }) => {
    const rows = rowsIn(panel)
    const from = rows.findIndex(({ element }) => element.contains(target as Node))
    const isLetter = key.length === 1 && key !== ' '
    if (!isLetter && !isMoveKey(key)) return false
    const to = isLetter
      ? typeahead.type(key, rows, from)
      : indexAfterKey(rows, from, from < 0 && key === 'ArrowUp' ? 'End' : key, { wraps: true })
    rows[to]?.element.focus()
    return true
  }
}
