import { onPage } from './page'
import { dropRepeats } from './repeats'

export interface EscapeLayer {
  element: Element
  onEscape(): void
  /** By default a layer takes Escape wherever focus is. */
  takes?(): boolean
}

export const isModal = (target: EventTarget): target is HTMLDialogElement =>
  target instanceof HTMLDialogElement && target.matches(':modal')

/** The app's own dialog or popover is above the layer, and the browser will close that. */
function isCovered(element: Element, event: Event): boolean {
  const modal = event.composedPath().find(isModal)
  if (modal && !modal.contains(element)) return true
  return [...element.querySelectorAll('[popover]:not([popover=manual])')].some((popover) =>
    popover.matches(':popover-open'),
  )
}

/**
 * Makes a dialog or popup the top layer, which alone hears Escape, until the result is called. The
 * browser's own `cancel` cannot serve: it knows no manual popover, and can be refused only once.
 */
export function takeEscape(layer: EscapeLayer): () => void {
  const layers = onPage<EscapeLayer[]>('escape-layers', () => [])

  function onKeydown(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || event.defaultPrevented || event.isComposing) return
    const top = layers.findLast(({ takes }) => takes?.() ?? true)
    if (top !== layer || isCovered(layer.element, event)) return
    event.preventDefault()
    // Safari ends a composition first, and marks the key that ended it by this code alone.
    if (event.repeat || event.keyCode === 229) return
    dropRepeats()
    layer.onEscape()
  }

  layers.push(layer)
  window.addEventListener('keydown', onKeydown)
  return () => {
    if (layers.includes(layer)) layers.splice(layers.indexOf(layer), 1)
    window.removeEventListener('keydown', onKeydown)
  }
}
