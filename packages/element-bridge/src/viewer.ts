// Element's image viewer covers the window. A dialog of ours would clip it or stand above it, so
// there it goes into the top layer.

const VIEWER = '.el-image-viewer__wrapper'

function lift({ target }: AnimationEvent): void {
  if (!(target instanceof HTMLElement) || !target.matches(`${VIEWER}:not([popover])`)) return
  const dialog = document.activeElement?.closest('.mt-modal[open]')
  if (!dialog) return
  if (!dialog.contains(target)) dialog.append(target)
  target.popover = 'manual'
  target.showPopover()
}

/** The viewer closes by itself, and the dialog passes over an Escape that is taken. */
function takeEscape(event: KeyboardEvent): void {
  if (event.key === 'Escape' && document.querySelector(`${VIEWER}:popover-open`))
    event.preventDefault()
}

/** Its fading in is the one sign of it that reaches the document. Gives back a function that ends it. */
export function liftViewers(): () => void {
  document.addEventListener('animationstart', lift, true)
  document.addEventListener('keydown', takeEscape, true)
  return () => {
    document.removeEventListener('animationstart', lift, true)
    document.removeEventListener('keydown', takeEscape, true)
  }
}
