import { watch } from 'vue'
import type { Picker } from './use-picker'

/** Blocks the submit of a native form, with or without `novalidate`. An `MtForm` asks by itself. */
export function useNativeForm(picker: Picker): void {
  const { message, problem, isRevealed, control, box } = picker

  function hold(input: HTMLInputElement, signal: AbortSignal): void {
    const form = input.form?.matches('.mt-form') ? null : input.form
    const reveal = (): boolean => (isRevealed.value = true)
    function block(event: SubmitEvent): void {
      if (control.inField || event.submitter?.hasAttribute('formnovalidate')) return
      event.preventDefault()
      event.stopImmediatePropagation()
      reveal()
      input.focus()
    }
    input.setCustomValidity(message.value!)
    signal.onabort = () => input.setCustomValidity('')
    input.addEventListener('invalid', reveal, { signal })
    form?.addEventListener('submit', block, { signal, capture: true })
    form?.addEventListener('reset', picker.discard, { signal })
  }

  watch(
    () => message.value && box.value && problem.value,
    (found, _, onCleanup) => {
      if (!found) return void (isRevealed.value = false)
      const listening = new AbortController()
      hold(picker.inputs()[found.end], listening.signal)
      onCleanup(() => listening.abort())
    },
    { flush: 'post' },
  )
}
