// The arrow keys are an extra: every link and button of a menu is a tab stop too.
import { indexAfterKey } from '@mortise/list/internal'
import { controlsIn, isVisible } from '@mortise/utils/internal'

const LEVELS = '.mt-menu,.mt-sub-menu__panel.mt-popup'

export const isRightToLeft = (element: Element): boolean =>
  getComputedStyle(element).direction === 'rtl'

/** The key as it would be in a left-to-right page. None for a shortcut, or in a text field. */
export function keyOf(event: KeyboardEvent): string | undefined {
  const { key, altKey, ctrlKey, metaKey, shiftKey, defaultPrevented } = event
  const target = event.target as Element
  if (altKey || ctrlKey || metaKey || shiftKey || defaultPrevented) return undefined
  if (!target.matches('.mt-menu__row,.mt-menu__row a,a:has(.mt-menu__row)')) return undefined
  const mirrored = { ArrowLeft: 'ArrowRight', ArrowRight: 'ArrowLeft' }[key]
  return mirrored && isRightToLeft(target) ? mirrored : key
}

/** The links and buttons of the bar itself, or of one flyout. */
export function stopsIn(container: Element): HTMLElement[] {
  const level = container.closest(LEVELS)
  return controlsIn(container).filter(
    (each) => each.closest(LEVELS) === level && each.matches('a,button:enabled') && isVisible(each),
  )
}

export function moveFocus(event: KeyboardEvent): void {
  const key = keyOf(event)
  const target = event.target as HTMLElement
  const level = target.closest(LEVELS)
  if (!key || !level) return
  const isAcross = level.matches('[data-mode=horizontal]')
  const arrows: Record<string, string> = isAcross
    ? { ArrowRight: 'ArrowDown', ArrowLeft: 'ArrowUp' }
    : { ArrowDown: 'ArrowDown', ArrowUp: 'ArrowUp' }
  const listKey = key === 'Home' || key === 'End' ? key : arrows[key]
  if (!listKey) return
  event.preventDefault()
  const stops = stopsIn(level)
  const rows = stops.map(() => ({}))
  stops[indexAfterKey(rows, stops.indexOf(target), listKey)]?.focus()
}
