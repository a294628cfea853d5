import { indexAfterKey, isMoveKey } from '@mortise/list/internal'
import { dropRepeats } from '@mortise/utils/internal'
import type { Suggestions } from './use-suggestions'

interface Actions<Item> {
  isShown(): boolean
  choose(item: Item): void
  /** Enter on the text as typed. Gives whether that was taken as a choice. */
  chooseText(): boolean
}

/** The keys of the WAI-ARIA editable combobox. */
export function createKeyListeners<Item>(
  { items, status, active, open, close, retry }: Suggestions<Item>,
  { isShown, choose, chooseText }: Actions<Item>,
): Record<'onKeydown' | 'onKeyup', (event: KeyboardEvent) => void> {
  let isEnterSpent = false

  /** Does what the key means, and gives whether it is used up. */
  function handle({ key, altKey }: KeyboardEvent): boolean {
    const wasShown = isShown()
    if (key === 'Enter' && active.value >= 0) return (choose(items.value[active.value]), true)
    if (key === 'Enter') return (close(), chooseText())
    if (key === 'Escape' || (altKey && key === 'ArrowUp')) return (close(), wasShown)
    if (['Home', 'End', 'ArrowLeft', 'ArrowRight'].includes(key)) {
      active.value = -1
      return false
    }
    if (!isMoveKey(key) || (!wasShown && !key.startsWith('Arrow'))) return false
    if (status.value === 'failed') retry()
    else if (!items.value.length) open()
    else {
      const from = active.value < 0 && key.endsWith('Up') ? items.value.length : active.value
      const rows = items.value.map(() => ({}))
      active.value = indexAfterKey(rows, from, key, { wraps: true })
    }
    return true
  }

  return {
    onKeydown(event) {
      const { key, isComposing, keyCode, ctrlKey, metaKey } = event
      // Safari marks the key that ends a composition by its code alone.
      if (!key || isComposing || keyCode === 229 || ctrlKey || metaKey || !handle(event)) return
      event.preventDefault()
      if (key !== 'Enter' && key !== 'Escape') return
      // Neither a held key nor an app's own listener may go on to submit, or to close a dialog.
      event.stopPropagation()
      dropRepeats()
      isEnterSpent = key === 'Enter'
    },
    onKeyup(event) {
      if (isEnterSpent && event.key === 'Enter') event.stopImmediatePropagation()
      isEnterSpent = false
    },
  }
}
