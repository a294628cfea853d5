import { provide } from 'vue'
import { fieldKey, type RegisteredControl } from './context'
import type { FieldStatus, FormControl } from './types'

/**
 * For a control that is drawn with another, as a select is with an input. The inner one shows the
 * field's status and is no control of the item. Gives back a way to flush or reset it.
 */
export function provideStatus(
  outer: FormControl,
  own?: () => FieldStatus | undefined,
): (action: 'flush' | 'reset') => void {
  let inner: RegisteredControl | undefined
  provide(fieldKey, {
    status: () => own?.() ?? outer.status,
    showsStatusIcon: () => outer.statusIcon,
    showsProblems: false,
    attrsFor: ({ props }) => ({ id: props.id }),
    register: (control) => (inner ??= control),
    unregister() {},
    onBlur: () => outer.blur(),
  })
  return (action) => inner?.options[action]?.()
}
