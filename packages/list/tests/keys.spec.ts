/** @jest-environment node */
import { indexAfterKey } from '@mortise/list/internal'

/** `x` is a disabled row. */
it.each([
  ['.x.', 0, 'ArrowDown', false, 2],
  ['..x', 1, 'ArrowDown', false, 1],
  ['x.x', 1, 'Home', false, 1],
  ['...', 0, 'PageDown', true, 2],
  ['..x', 1, 'ArrowDown', true, 0],
  ['..x', 0, 'ArrowUp', true, 1],
  ['...', -1, 'ArrowDown', true, 0],
  ['xx', 0, 'End', false, -1],
  ['', -1, 'ArrowDown', true, -1],
])('in %j from %i, %s (wraps: %s) leads to %i', (list, from, key, wraps, index) => {
  const rows = [...list].map((mark) => ({ disabled: mark === 'x' }))
  expect(indexAfterKey(rows, from, key, { wraps })).toBe(index)
})
