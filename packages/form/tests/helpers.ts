import { useForm, type FormInstance, type FormOptions } from '@mortise/form'
import { render, screen } from '../../../tests/support/render'

export * from '../../../tests/support/render'

export const box = (label: string) => screen.getByLabelText<HTMLInputElement>(label)

/** The messages that a person sees under the controls. */
export const messages = () =>
  [...document.querySelectorAll('[aria-live]')]
    .map((each) => each.textContent!.trim())
    .filter(Boolean)

/** An item with an input, labelled with its key in capitals. */
export const item = (key: string, attributes = '', control = '') =>
  `<MtFormItem prop="${key}" label="${key.toUpperCase()}" ${attributes}><MtInput v-model="form.model.${key}" ${control} /></MtFormItem>`

/** Renders `useForm(options)` through `MtForm`. The template knows it as `form`. */
export function renderForm<T extends object>(
  options: FormOptions<T, unknown>,
  body: string,
  { attributes = '', scope = {}, global = {} } = {},
) {
  let form!: FormInstance<T, unknown>
  const wrapper = render(
    `<MtForm :form="form" ${attributes}>${body}</MtForm>`,
    () => ({ form: (form = useForm(options)), ...scope }),
    global,
  )
  return { form, wrapper }
}

/** An async validator whose answers the test gives, in any order. */
export function remote() {
  const calls: { value: unknown; signal: AbortSignal; answer(answer?: unknown): void }[] = []
  const asyncValidator = (
    _rule: unknown,
    value: unknown,
    _done: unknown,
    _source: unknown,
    { signal }: { signal: AbortSignal },
  ) => new Promise((answer) => calls.push({ value, signal, answer }))
  return { calls, asyncValidator }
}
