// A press moves focus when it starts and clicks when it ends. A message that showed in between
// could move the button from under it, so a blur waits for the end. The state is the page's own.
const EVENTS = ['mousedown', 'mouseup', 'dragend', 'contextmenu', 'keydown']

let users = 0
let waiting: (() => void)[] | undefined

function onEvent({ type }: Event): void {
  const due = waiting
  waiting = type === 'mousedown' ? [] : undefined
  due?.forEach((action) => action())
}

/** Listens while any field is on the page. */
export function trackPresses(change: 1 | -1): void {
  users += change
  if (typeof document === 'undefined' || users > Math.max(change, 0)) return
  const method = users ? 'addEventListener' : 'removeEventListener'
  for (const type of EVENTS) document[method](type, onEvent, true)
  waiting = undefined
}

export function afterPress(action: () => void): void {
  if (waiting) waiting.push(action)
  else action()
}
