import { onScopeDispose, watchPostEffect } from 'vue'
import { PopupState, type PopupOptions } from './popup-state'
import { markOpener } from './trigger-aria'
import { onTriggerEvent } from './trigger-events'

export function usePopup(options: PopupOptions): PopupState {
  const popup: PopupState = new PopupState(options, (event) => onTriggerEvent(popup, event))
  if (options.role !== 'tooltip') {
    watchPostEffect(() => {
      const trigger = popup.trigger.value
      if (trigger && popup.hasOpener) markOpener(trigger, options.role, popup.isOpen.value)
    })
  }
  onScopeDispose(() => popup.stay())
  return popup
}
