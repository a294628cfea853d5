import { isModal, takeEscape } from '@mortise/utils/internal'
import { watch } from 'vue'
import { controlOf, describeBy } from './trigger-aria'
import type { PopupState } from './popup-state'

/** A message box or a toast that was called for from inside counts as inside, wherever it stands. */
const isAbove = (target: EventTarget, panel: Element): boolean =>
  (isModal(target) && !target.contains(panel)) ||
  (target instanceof Element && target.hasAttribute('data-toasts'))

/** While a popup is open: closes it on Escape, on a press or focus elsewhere, and with its trigger. */
export function useDismissal(popup: PopupState, id: string): void {
  watch(
    () => [popup.isOpen.value && popup.panel.value, popup.trigger.value] as const,
    ([panel, trigger], _, onCleanup) => {
      if (!panel || !trigger) return
      const control = controlOf(trigger)
      const isTooltip = popup.options.role === 'tooltip'
      if (!popup.hasOpener) onCleanup(describeBy(trigger, id))

      function onOutside(event: Event): void {
        const isInside = (target: EventTarget): boolean =>
          [panel, trigger, control].includes(target as HTMLElement) ||
          (!isTooltip && isAbove(target, panel as Element))
        if (!event.composedPath().some(isInside)) popup.close()
      }
      // Focus that moves within a shadow root is not heard outside it.
      for (const root of new Set([document, trigger.getRootNode()])) {
        for (const type of ['pointerdown', 'focusin']) {
          root.addEventListener(type, onOutside, true)
          onCleanup(() => root.removeEventListener(type, onOutside, true))
        }
      }

      const takes = (): boolean => popup.isDismissible
      onCleanup(takeEscape({ element: panel, takes, onEscape: () => popup.close() }))

      // A button that is disabled under the pointer or with focus reports no leaving.
      const observer = new MutationObserver(() => control.matches(':disabled') && popup.close())
      observer.observe(control, { attributeFilter: ['disabled'] })
      onCleanup(() => observer.disconnect())
    },
    { flush: 'post' },
  )
}
