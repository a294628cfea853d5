import { hasFocusIn } from '@mortise/utils/internal'
import type { TriggerKind } from './types'
import type { PopupState } from './popup-state'

/** What an event on its trigger means to a popup. */
export function onTriggerEvent(popup: PopupState, event: Event): void {
  const { role } = popup.options
  const opensBy = (kind: TriggerKind): boolean => popup.opensBy(kind)
  const target = event.target as HTMLElement
  const { pointerType, detail } = event as PointerEvent
  // A hovered menu opens by key as a clicked one does: on focus it would be in the way.
  const followsFocus = opensBy('focus') || (opensBy('hover') && role !== 'menu')
  const toggle = (): void =>
    popup.wasOpenAtClick ? popup.close() : popup.open(detail ? 'pointer' : 'key')

  switch (event.type) {
    case 'pointerenter':
      popup.isTouched = pointerType === 'touch'
      if (opensBy('hover') && !popup.isTouched) popup.openSoon()
      break
    case 'pointerleave':
      if (opensBy('hover') && pointerType !== 'touch') popup.closeSoon()
      break
    // A disabled button has no click.
    case 'pointerup':
      if (role !== 'tooltip' || !opensBy('hover') || pointerType !== 'touch') break
      if (popup.isOpen.value) popup.close()
      else popup.open()
      break
    case 'focusin':
      if (!followsFocus || popup.isReturningFocus || isGivenBack(event as FocusEvent)) break
      if (opensBy('focus') || target.matches(':focus-visible')) popup.open()
      break
    case 'focusout':
      if (followsFocus) popup.closeSoon(0)
      break
    case 'click':
      if (opensBy('click')) toggle()
      else if (!opensBy('hover')) break
      // A tooltip makes way for what its trigger opens.
      else if (role === 'tooltip' && target.closest('[aria-haspopup]')) popup.close()
      else if (role === 'tooltip') break
      else if (popup.isTouched || (role === 'menu' && !detail)) toggle()
      else if (role === 'menu') popup.open()
      break
    case 'keydown':
      pressAsButton(event as KeyboardEvent)
      break
    case 'contextmenu':
      if (!opensBy('contextmenu')) break
      event.preventDefault()
      popup.open(hasFocusIn(target) ? 'key' : 'pointer')
  }
}

/** By a dialog that closes, or by a popup of the same trigger. The person did not go there. */
function isGivenBack({ target, relatedTarget }: FocusEvent): boolean {
  const isOpener = (target as Element).hasAttribute('aria-haspopup')
  return !!(relatedTarget as Element | null)?.closest(
    isOpener ? 'dialog[data-leaving],.mt-popup' : 'dialog[data-leaving]',
  )
}

function pressAsButton(event: KeyboardEvent): void {
  const target = event.target as HTMLElement
  const isPress = event.key === 'Enter' || event.key === ' '
  if (!isPress || event.defaultPrevented || !target.hasAttribute('data-made-button')) return
  event.preventDefault()
  if (!event.repeat) target.click()
}
