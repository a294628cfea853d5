import type { FormInstance } from './types'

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

/** Listeners that hand the native form's events to the engine. */
export function nativeListeners(
  form: Pick<FormInstance<object, unknown>, 'submit' | 'resetFields'>,
): Record<string, (event: never) => unknown> {
  // A form in a dialog may sit inside this one, and its events bubble.
  const own =
    (action: () => unknown) =>
    (event: Event): unknown => {
      if (event.target !== event.currentTarget) return
      event.preventDefault()
      // Returned, so that Vue reports a handler's rejection.
      return action()
    }

  return {
    onSubmit: own(() => form.submit()),
    onReset: own(() => form.resetFields()),
    onKeydown(event: KeyboardEvent) {
      const element = event.currentTarget as HTMLFormElement
      if (event.defaultPrevented || !isEnterInInput(event)) return
      if ((event.target as HTMLInputElement).form !== element) return
      // Safari ends the composition first, and marks the Enter that confirmed it by this code alone.
      if (event.isComposing || event.keyCode === 229) return event.preventDefault()
      // With no submit button, a browser submits only a form that has a single input.
      if (hasSubmitButton(element)) return
      event.preventDefault()
      element.requestSubmit()
    },
  }
}

/** Lets `@submit.prevent`, the habit from other libraries, be given values in place of an event. */
export function tolerateModifiers(values: unknown): unknown {
  for (const name of ['preventDefault', 'stopPropagation']) {
    if (typeof values === 'object' && values && !(name in values)) {
      Reflect.defineProperty(values, name, { value() {}, configurable: true, writable: true })
    }
  }
  return values
}
