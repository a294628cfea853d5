const EVENTS = ['keydown', 'mousedown', 'click', 'dblclick'] as const

type Press = KeyboardEvent | MouseEvent

/** Enter or Space, sent again because it is still down. */
export const isHeldKey = ({ repeat, key }: KeyboardEvent): boolean =>
  repeat && (key === 'Enter' || key === ' ')

const isRepeat = (event: Press): boolean =>
  'key' in event ? isHeldKey(event) || (event.repeat && event.key === 'Escape') : event.detail > 1

const startsPress = (event: Press): boolean =>
  'key' in event ? !event.repeat : event.type === 'mousedown' && event.detail < 2

/** Drops the rest of a held key or of a double click, all over the page, until the next press. */
export function dropRepeats(isSpared?: (event: Press) => boolean): void {
  function onEvent(event: Press): void {
    if (startsPress(event)) {
      for (const type of EVENTS) window.removeEventListener(type, onEvent, true)
    } else if (isRepeat(event) && !isSpared?.(event)) {
      event.preventDefault()
      event.stopImmediatePropagation()
    }
  }
  for (const type of EVENTS) window.addEventListener(type, onEvent, true)
}

/** Keeps the repeats of a press from whatever takes the place, or the focus, of its button. */
export function keepRepeatsOn(button: Element): void {
  const { left, right, top, bottom } = button.getBoundingClientRect()
  // A phone counts quick taps on two neighbouring buttons as a double tap.
  const isAimedElsewhere = ({ clientX: x, clientY: y }: MouseEvent): boolean =>
    x < left || x > right || y < top || y > bottom
  // Seen from the window, an event in a closed shadow root has no path to the button.
  const isOnButton = ({ clientX: x, clientY: y }: MouseEvent): boolean => {
    const root = button.getRootNode()
    const isClosed = root instanceof ShadowRoot && root.mode === 'closed'
    return isClosed && button.contains(root.elementFromPoint(x, y))
  }
  dropRepeats(
    (event) =>
      event.composedPath().includes(button) ||
      (!('key' in event) && (isAimedElsewhere(event) || isOnButton(event))),
  )
}
