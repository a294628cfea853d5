import { provide } from 'vue'
import { fieldKey, type RegisteredControl } from './context'
import type { FieldStatus, FormControl } from './types'

/**
 * For a control that is drawn with another, as a select is with an input. The inner one shows the
 * field's status and is no control of the item. Gives back a function that flushes it.
 */
export function provideStatus(outer: FormControl, own?: () => FieldStatus | undefined): () => void {
  let inner: RegisteredControl | undefined
  provide(fieldKey, {
    get status() {
      return own?.() ?? outer.status
    },
    get statusIcon() {
      return outer.statusIcon
    },
    attrsFor: ({ props }) => ({ id: props.id }),
    register: (control) => (inner ??= control),
    unregister() {},
    blur: () => outer.blur(),
  })
  return () => inner?.options.flush?.()
}
