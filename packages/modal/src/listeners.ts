import { isModal, isTab } from '@mortise/utils/internal'
import { keepTabInside } from './tab-ring'

/** `browser`: it is already gone from view, as after the submit of a `method="dialog"` form. */
export type Dismissal = 'escape' | 'backdrop' | 'browser'

/** Events of a dialog inside it bubble, and so does a file input's `cancel`. */
const isOwn = (event: Event): boolean => event.target === event.currentTarget

function isOnBackdrop(event: MouseEvent): boolean {
  if (!isOwn(event)) return false
  const { left, right, top, bottom } = (event.target as Element).getBoundingClientRect()
  const { clientX: x, clientY: y } = event
  return x < left || x > right || y < top || y > bottom
}

export function modalListeners(
  dismiss: (by: Dismissal) => unknown,
): Record<string, (event: never) => void> {
  let beganOnBackdrop = false

  return {
    // A press on the backdrop that closes a list inside is meant for that list.
    onPointerdownCapture(event: PointerEvent) {
      const dialog = event.currentTarget as Element
      beganOnBackdrop =
        isOnBackdrop(event) &&
        !dialog.querySelector(
          '[aria-haspopup][aria-expanded=true],[role=combobox][aria-expanded=true]',
        )
    },
    // Or the field that has focus would lose it, and complain, even if the dialog stays.
    onMousedown: (event: MouseEvent) => beganOnBackdrop && event.preventDefault(),
    onClick(event: MouseEvent) {
      if (beganOnBackdrop && isOnBackdrop(event)) dismiss('backdrop')
      beganOnBackdrop = false
    },
    onKeydown(event: KeyboardEvent) {
      if (!isTab(event) || event.defaultPrevented) return
      const dialog = event.currentTarget as HTMLElement
      if (event.composedPath().find(isModal) === dialog) keepTabInside(dialog, event)
    },
    // A phone's back gesture, or an Escape that the app kept from the window.
    onCancel(event: Event) {
      if (!isOwn(event)) return
      event.preventDefault()
      dismiss('escape')
    },
    onClose(event: Event) {
      if (isOwn(event) && !(event.target as HTMLDialogElement).open) dismiss('browser')
    },
  }
}
