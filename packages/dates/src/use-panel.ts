import { controlsIn, dropRepeats, focusFirst, takeEscape, isTab } from '@mortise/utils/internal'
import { onDeactivated, onMounted, onScopeDispose } from 'vue'
import type { Picker } from './use-picker'

export interface Panel {
  /** For the panel's root, which is `picker.panel`. */
  attrs(): object
  /** Closes after a choice. The rest of that press must not reach what lies below. */
  finish(): void
}

/** For a component that is rendered while the picker is open. */
export function usePanel(picker: Picker): Panel {
  const { panel, box, rules, close } = picker
  const listening = new AbortController()
  const { signal } = listening

  function onPress(event: Event): void {
    const path = event.composedPath()
    if (!path.includes(box.value!.parentElement!)) close()
  }

  onMounted(() => {
    signal.onabort = takeEscape({ element: panel.value!, onEscape: close })
    // On a phone, a tap beside the panel moves no focus.
    document.addEventListener('pointerdown', onPress, { capture: true, signal })
  })
  onDeactivated(close)
  onScopeDispose(() => listening.abort())

  function onKeydown(event: KeyboardEvent): void {
    if (!isTab(event)) return
    const controls = controlsIn(panel.value!)
    if (event.shiftKey) controls.reverse()
    const at = controls.indexOf(event.target as HTMLElement) + 1
    event.preventDefault()
    focusFirst([...controls.slice(at), ...controls.slice(0, at)])
  }

  function onClick(event: MouseEvent): void {
    // Or it would also be a click on the row or card that holds the picker.
    event.stopPropagation()
    // A `<label>` around the picker would click its input, and open the panel again.
    if (!(event.target as Element).closest('a,select')) event.preventDefault()
  }

  return {
    attrs: () => ({
      id: picker.id,
      class: ['mt-popup mt-dates__panel', rules.props.popperClass],
      popover: 'manual',
      role: 'dialog',
      tabindex: -1,
      'aria-label': picker.t(rules.kind === 'time' ? 'chooseTime' : 'chooseDate'),
      'data-floats': '',
      'data-tone': 'primary',
      onKeydown,
      onClick,
    }),
    finish() {
      close()
      dropRepeats()
    },
  }
}
