import { watchPostEffect, type Ref } from 'vue'

interface Control {
  /** The name, and the files that a native form posts under it. */
  held(): [name: string | undefined, files: File[]]
  problem(): string | undefined
  pending(): Promise<boolean> | undefined
  reset(): void
  focus(): void
}

/** Posts held files with the form, and does for a plain form what an `MtForm` does by itself. */
export function useNativeForm(input: Ref<HTMLInputElement | undefined>, control: Control): void {
  let isWaiting = false

  function onFormData({ formData }: FormDataEvent): void {
    const [name, files] = control.held()
    if (!name || input.value!.matches(':disabled')) return
    for (const file of files) formData.append(name, file)
  }

  async function onSubmit(event: SubmitEvent): Promise<void> {
    const pending = control.pending()
    if (!pending && !control.problem()) return
    event.preventDefault()
    event.stopImmediatePropagation()
    if (!pending) return control.focus()
    if (isWaiting) return
    isWaiting = true
    const isKept = await pending
    // The result must be on the page first, and a form ignores a submit from within a submit.
    await new Promise((resolve) => setTimeout(resolve))
    isWaiting = false
    if (isKept)
      input.value?.form?.requestSubmit(event.submitter?.isConnected ? event.submitter : null)
  }

  watchPostEffect((onCleanup) => {
    const form = input.value?.form
    if (!form) return
    const listening = new AbortController()
    const { signal } = listening
    onCleanup(() => listening.abort())
    form.addEventListener('formdata', onFormData, { signal })
    if (form.matches('.mt-form')) return
    form.addEventListener('submit', onSubmit, { signal, capture: true })
    form.addEventListener('reset', control.reset, { signal })
  })
}
