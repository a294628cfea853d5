import { nextTick } from 'vue'
import { controlsIn, focusFirst, focusPath } from './focus'

/** Where an element stood before the rows changed. */
interface Place {
  element: Element
  parent: Element
  index: number
}

/** The places of an element and of its ancestors inside the list, innermost first. */
function placesOf(element: Element, list: Element): Place[] {
  if (element === list) return []
  const parent = element.parentElement!
  const index = [...parent.children].indexOf(element)
  return [{ element, parent, index }, ...placesOf(parent, list)]
}

/** The same control of the row that now stands where a removed one did. */
function counterpart(focused: Element, { element, parent, index }: Place): HTMLElement[] {
  const alikeIn = (row: Element | undefined): HTMLElement[] =>
    row ? controlsIn(row).filter(({ tagName }) => tagName === focused.tagName) : []
  const old = alikeIn(element)
  const at = old.indexOf(focused as HTMLElement)
  // From the end, since a row's buttons follow its fields, which may be conditional.
  const found = at >= 0 && alikeIn(parent.children[index]).at(at - old.length)
  return found ? [found] : []
}

/** The controls on each side of a place, nearest first. */
function around({ element, parent, index }: Place): [before: HTMLElement[], after: HTMLElement[]] {
  const controls = controlsIn(parent)
  const mark = element.parentElement === parent ? element : parent.children[index]
  const isBefore = (control: Element): boolean =>
    !mark || !!(mark.compareDocumentPosition(control) & Node.DOCUMENT_POSITION_PRECEDING)
  return [controls.filter(isBefore).reverse(), controls.filter((each) => !isBefore(each))]
}

function focusNear(focused: Element, places: Place[]): boolean {
  return places
    .filter(({ parent }) => parent.isConnected)
    .some((place) => {
      const [before, after] = around(place)
      const rowIsGone = place.element !== focused && !place.element.isConnected
      // Within a row, backwards: what follows a move button tends to be the one that removes.
      return focusFirst(
        rowIsGone ? [...counterpart(focused, place), ...after, ...before] : [...before, ...after],
      )
    })
}

function isFocusLost(): boolean {
  const [focused] = focusPath()
  return !focused || focused.matches(':disabled')
}

/** Notes where focus is. Gives back a function that brings it back if it was lost. */
function noteFocus(list: HTMLElement, focused: Element, grows: boolean): () => void {
  const [innermost] = focusPath() as HTMLElement[]
  const places = placesOf(focused, list)
  const known = new Set(grows ? controlsIn(list) : [])
  return () => {
    if (!list.isConnected || !isFocusLost()) return
    innermost.focus()
    if (!isFocusLost()) return
    const added = grows ? controlsIn(list).filter((control) => !known.has(control)) : []
    if (focusFirst(added) || focusNear(focused, places)) return
    if (!list.hasAttribute('tabindex')) list.tabIndex = -1
    list.focus()
  }
}

/**
 * Called before the rows of a list change. A row that moves or goes, or a button that is disabled,
 * would drop focus to the body.
 */
export function keepFocusIn(list: HTMLElement, grows: boolean): void {
  const focused = focusPath().find((each) => list.contains(each))
  if (focused) void nextTick(noteFocus(list, focused, grows))
}
