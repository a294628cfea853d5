import { provide } from 'vue'
import { fieldKey, type RegisteredControl } from './context'
import { tellControls, type ControlAction } from './controls'
import type { FieldStatus, FormControl } from './types'

/**
 * For a control that is drawn with another, as a select is with an input. The inner one shows the
 * field's status and is no control of the item. Gives back a way to flush or reset it.
 */
export function provideStatus(
  outer: FormControl,
  own?: () => FieldStatus | undefined,
): (action: ControlAction) => void {
  let inner: RegisteredControl | undefined
  provide(fieldKey, {
    get status() {
      return own?.() ?? outer.status
    },
    get statusIcon() {
      return outer.statusIcon
    },
    showsProblems: false,
    attrsFor: ({ props }) => ({ id: props.id }),
    register: (control) => (inner ??= control),
    unregister() {},
    blur: () => outer.blur(),
  })
  return (action) => inner && tellControls([inner], action)
}
