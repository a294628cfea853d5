// Puts a <dialog> into the top layer and takes it out again.
import { afterMotion, focusFirst } from '@mortise/utils/internal'

/** As a popover, a dialog is in the top layer and leaves the page usable. */
function float(dialog: HTMLDialogElement): void {
  dialog.setAttribute('popover', 'manual')
  if (dialog.isConnected) dialog.showPopover()
}

/** Ends whatever state it is in, with no motion. */
export function hide(dialog: HTMLDialogElement): void {
  if (dialog.open) dialog.close()
  for (const name of ['popover', 'data-leaving', 'inert']) dialog.removeAttribute(name)
}

export function show(dialog: HTMLDialogElement, isModal: boolean): void {
  hide(dialog)
  // Left to itself the browser would focus the first control, and leaving a field that the person
  // never chose would show its error.
  dialog.tabIndex = -1
  if (isModal) dialog.showModal()
  else {
    float(dialog)
    dialog.open = true
  }
  const asked = [...dialog.querySelectorAll<HTMLElement>('[autofocus]')]
  if (!asked.some((each) => each.matches(':focus')) && !focusFirst(asked)) {
    dialog.focus({ preventScroll: true })
  }
  // Focusing a button may have scrolled a long text.
  dialog.scrollTop = 0
}

/** Gives the page back at once, and resolves when the dialog has faded. Only `hide` ends that state. */
export function leave(dialog: HTMLDialogElement): Promise<void> {
  dialog.setAttribute('data-leaving', '')
  if (dialog.open) dialog.close()
  dialog.setAttribute('inert', '')
  float(dialog)
  return afterMotion(dialog)
}
