import type { FormEngine } from './engine/form'
import { resetFields } from './engine/reset'
import type { FormView } from './engine/settings'
import { focusIfFailed, hasSubmitHandler, submit, submitUnchecked } from './engine/submit'

/** Not by `form.elements`, which a control named "elements" would hide. */
function hasSubmitButton(form: HTMLFormElement): boolean {
  const root = form.getRootNode() as Document
  const buttons = root.querySelectorAll<HTMLButtonElement>('[type=submit],button:not([type])')
  return [...buttons].some((button) => button.form === form)
}

/** Whether the browser would take this key for a submit. */
export const isEnterInInput = ({ key, target }: KeyboardEvent): boolean =>
  key === 'Enter' &&
  (target as Element).matches(
    'input:not([type=button],[type=submit],[type=reset],[type=file],[type=color],[type=image])',
  )

/** A form in a dialog may sit inside this one, and its events bubble. */
const isOwn = (event: Event): boolean => event.target === event.currentTarget

/** Listeners that hand the native form's events to the engine. */
export function nativeListeners(
  form: FormEngine,
  view: FormView,
  submitsOnEnter: () => boolean,
): Record<string, (event: never) => unknown> {
  /** The input whose text has changed since its last `change` event. */
  let edited: EventTarget | null = null
  /** Set while Enter is down in an input. */
  let enter: { released: Promise<void>; release(): void } | undefined

  async function onSubmit(event: SubmitEvent): Promise<void> {
    if (!isOwn(event)) return
    const { submitter } = event
    const element = event.target as HTMLFormElement
    const method = submitter?.getAttribute('formmethod') ?? element.getAttribute('method')
    const closesDialog = method?.toLowerCase() === 'dialog'
    const skipsCheck = submitter?.hasAttribute('formnovalidate')
    // A Cancel button: the browser closes the dialog.
    if (closesDialog && skipsCheck) return
    event.preventDefault()
    // Where several `MtForm`s render one form, it is this one's handler that is meant.
    form.settings.addView(view)
    if (skipsCheck) return void (await submitUnchecked(form, submitter!))

    // With no handler, the app may act on the input's own `keyup`, so focus stays for that.
    const released = hasSubmitHandler(form) ? undefined : enter?.released
    const { valid } = await submit(form, { movesFocus: !released })
    void released?.then(() => focusIfFailed(form))
    if (closesDialog && valid && !form.lastSubmitFailed.value) {
      element.closest('dialog')?.close(submitter?.getAttribute('value') ?? undefined)
    }
  }

  function onKeydown(event: KeyboardEvent): void {
    const element = event.currentTarget as HTMLFormElement
    const input = event.target as HTMLInputElement
    if (event.defaultPrevented || !isEnterInInput(event) || input.form !== element) return
    // Safari ends the composition first, and marks the Enter that confirmed it by this code alone.
    if (event.repeat || event.isComposing || event.keyCode === 229) return event.preventDefault()

    let release!: () => void
    enter = { released: new Promise((resolve) => (release = resolve)), release }
    // With no submit button, a browser submits only a form that has a single input.
    if (hasSubmitButton(element) || !submitsOnEnter()) return
    event.preventDefault()
    // The browser would have ended the edit first, which is when `v-model.lazy` takes the text.
    if (edited === input) input.dispatchEvent(new Event('change', { bubbles: true }))
    element.requestSubmit()
  }

  return {
    onSubmit,
    onKeydown,
    onReset(event: Event) {
      if (!isOwn(event)) return
      event.preventDefault()
      resetFields(form)
    },
    onKeyup({ key }: KeyboardEvent) {
      if (key !== 'Enter') return
      enter?.release()
      enter = undefined
    },
    onFocusout: () => (enter = undefined),
    onInput: ({ target }: Event) => (edited = target),
    onChange: () => (edited = null),
  }
}
