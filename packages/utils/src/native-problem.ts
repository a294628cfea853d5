export interface NativeProblem {
  message: string
  /** A form item shows the problem, and its form stops the submit. */
  inField(): boolean
  /** Shows the message beside the control. */
  reveal(): void
  /** Drops the text, on a native reset. */
  discard(): void
}

/**
 * Blocks the submit of a native form, with or without `novalidate`, until the result is called. An
 * `MtForm` asks its controls by itself.
 */
export function blockNativeForm(
  input: HTMLInputElement,
  { message, inField, reveal, discard }: NativeProblem,
): () => void {
  const form = input.form?.matches('.mt-form') ? null : input.form
  function block(event: SubmitEvent): void {
    if (inField() || event.target !== form || event.submitter?.hasAttribute('formnovalidate'))
      return
    event.preventDefault()
    event.stopImmediatePropagation()
    reveal()
    input.focus()
  }

  const listening = new AbortController()
  const { signal } = listening
  input.setCustomValidity(message)
  input.addEventListener('invalid', reveal, { signal })
  form?.addEventListener('submit', block, { signal, capture: true })
  form?.addEventListener('reset', discard, { signal })
  return () => {
    input.setCustomValidity('')
    listening.abort()
  }
}
