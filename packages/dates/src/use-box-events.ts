import { dropRepeats, isTab } from '@mortise/utils/internal'
import type { Picker } from './use-picker'

interface BoxEvents {
  root: object
  onBox: object
  onKeydown(event: KeyboardEvent, end: number): void
  onButton(event: MouseEvent): void
  clear(): void
}

const staysInside = ({ currentTarget, relatedTarget }: FocusEvent): boolean =>
  (currentTarget as Element).contains(relatedTarget as Node)

export function useBoxEvents(picker: Picker): BoxEvents {
  const { rules, isOpen, box, inputs, close } = picker
  const { props } = rules
  let isTouched = false

  /** Focus in a text would bring up a phone's keyboard, so after a tap it goes to the button. */
  const home = (input = inputs()[0]): HTMLElement =>
    isTouched ? box.value!.querySelector('button:not([data-clear])')! : input

  function clear(): void {
    home().focus()
    picker.clear()
    close()
  }

  return {
    root: {
      focusin: (event: FocusEvent) => staysInside(event) || picker.emit('focus', event),
      focusout(event: FocusEvent) {
        if (staysInside(event)) return
        close()
        picker.commit()
        picker.isRevealed.value = !!picker.message.value
        picker.emit('blur', event)
      },
    },
    onBox: {
      pointerdown: ({ pointerType }: PointerEvent) => (isTouched = pointerType === 'touch'),
      // Safari focuses no button, so a press on one would count as a blur.
      mousedown: (event: MouseEvent) =>
        event.target instanceof HTMLInputElement || event.preventDefault(),
      click(event: MouseEvent) {
        const path = event.composedPath()
        if (path.some((each) => each instanceof HTMLButtonElement)) return
        const input = inputs().find((each) => each === event.target) ?? inputs()[0]
        // A `<label>` around the picker would click the input again.
        event.preventDefault()
        input.focus()
        picker.open(home(input))
      },
    },
    onKeydown(event, end) {
      const { key } = event
      if (event.isComposing || props.readonly) return
      isTouched = false
      if (key === 'ArrowDown') {
        event.preventDefault()
        picker.enter(inputs()[end])
      } else if (key === 'Enter') {
        if (isOpen.value) {
          event.preventDefault()
          dropRepeats()
        }
        close()
        picker.commit()
      } else if (isTab(event)) {
        if (!event.shiftKey && end === rules.ends.at(-1)) close()
      } else if (/^(Backspace|Delete)$/.test(key) && !props.editable && props.clearable) {
        if (!event.repeat) clear()
      }
    },
    onButton() {
      if (isOpen.value) return close()
      picker.enter(home())
    },
    clear,
  }
}
