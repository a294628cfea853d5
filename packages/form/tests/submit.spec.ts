import type { FormInstance } from '@mortise/form'
import de from '@mortise/locale/de'
import { fireEvent } from '@testing-library/dom'
import { reactive, ref, shallowRef } from 'vue'
import { createI18n } from 'vue-i18n'
import {
  box,
  deferred,
  item,
  messages,
  remote,
  render,
  renderForm,
  screen,
  settle,
  user,
} from './helpers'

const BUTTON = '<MtButton native-type="submit">Go</MtButton>'
const go = () => screen.getByRole('button', { name: 'Go' })

function classic(attributes: string, scope = {}, a = '') {
  const [form, model] = [ref<FormInstance>(), reactive({ a })]
  render(
    `<MtForm ref="form" :model="model" :rules="{ a: 'required' }" ${attributes}>
       <MtFormItem prop="a" label="A"><MtInput v-model="model.a" /></MtFormItem>${BUTTON}
     </MtForm>`,
    { form, model, ...scope },
  )
  return { form: form.value!, model }
}

it('emits invalid, validate and submit, the last with a copy', async () => {
  const [submit, invalid, validate] = [jest.fn(), jest.fn(), jest.fn()]
  const { model } = classic('@submit.prevent="submit" @invalid="invalid" @validate="validate"', {
    submit,
    invalid,
    validate,
  })
  await user.click(go())
  expect(invalid.mock.calls).toEqual([[{ a: 'A is required' }]])
  expect(validate).toHaveBeenLastCalledWith('a', false, 'A is required')
  await user.keyboard('x{Enter}')
  model.a = 'later'
  expect(submit.mock.calls).toEqual([[{ a: 'x' }]])
  expect(validate).toHaveBeenCalledWith('a', true, '')
})

it('answers validate() and validateField() as Element Plus does', async () => {
  const { form, model } = classic('')
  const fields = { a: [{ field: 'a', message: 'A is required', fieldValue: '' }] }
  const callback = jest.fn()
  await expect(form.validate()).rejects.toEqual(fields)
  await expect(form.validateField('a')).rejects.toEqual(fields)
  expect(await form.validate(callback)).toBe(false)
  model.a = 'x'
  expect(await form.validateField(['a'], callback)).toBe(true)
  expect(await form.validate()).toBe(true)
  expect(callback.mock.calls).toEqual([
    [false, fields],
    [true, undefined],
  ])
})

it.each(['resolve', 'reject'] as const)(
  'ignores a second submit, shows loading, and unlocks on %s',
  async (end) => {
    const request = deferred()
    const submit = jest.fn().mockReturnValueOnce(request.promise)
    const { form } = classic('@submit="submit"', { submit }, 'x')
    const first = form.submit().catch((error) => error)
    void form.submit().catch(() => {})
    await user.type(box('A'), '{Enter}')
    await user.click(go())
    expect(submit).toHaveBeenCalledTimes(1)
    expect(go()).toHaveAttribute('aria-busy', 'true')
    request[end]('Down')
    expect(await first).toEqual(
      end === 'reject' ? 'Down' : expect.objectContaining({ valid: true }),
    )
    expect(go()).not.toHaveAttribute('aria-busy')
    await user.click(go())
    expect(submit).toHaveBeenCalledTimes(2)
  },
)

it('hands a handler’s failure to Vue', async () => {
  const [errorHandler, fault] = [jest.fn(), new Error('Down')]
  renderForm({ onSubmit: () => Promise.reject(fault) }, BUTTON, {
    global: { config: { errorHandler } },
  })
  await user.click(go())
  expect(errorHandler.mock.calls.map(([error]) => error)).toEqual([fault])
})

it('never submits a value that was typed while it waited, without judging it', async () => {
  const [{ calls, asyncValidator }, onSubmit] = [remote(), jest.fn()]
  renderForm(
    {
      initialValues: { a: 'a', b: 'b' },
      rules: { a: { asyncValidator }, b: { required: true, trigger: 'blur' } },
      onSubmit,
    },
    item('a') + item('b'),
  )
  await user.type(box('B'), '{Enter}{Backspace}')
  calls[0].answer()
  await settle()
  expect(onSubmit).not.toHaveBeenCalled()
  expect(messages()).toEqual(['B is required'])
})

it.each(['<MtInput v-model="form.model.a" />', '<input v-model="form.model.a" />'])(
  'includes the text that %s is composing, and ignores the Enter that confirms it',
  async (control) => {
    const onSubmit = jest.fn()
    const { form } = renderForm(
      { initialValues: { a: '' }, onSubmit },
      `<MtFormItem prop="a" label="A">${control}</MtFormItem>`,
    )
    fireEvent.compositionStart(box('A'))
    fireEvent.input(box('A'), { target: { value: '한' } })
    expect(fireEvent.keyDown(box('A'), { key: 'Enter', isComposing: true })).toBe(false)
    expect(fireEvent.keyDown(box('A'), { key: 'Enter', keyCode: 229 })).toBe(false)
    await form.submit()
    expect(onSubmit.mock.calls).toEqual([[{ a: '한' }]])
  },
)

it('lets a warning through', async () => {
  const onSubmit = jest.fn()
  const { form } = renderForm(
    { initialValues: { a: '' }, rules: { a: { required: true, level: 'warning' } }, onSubmit },
    item('a'),
  )
  await form.submit()
  expect([messages(), form.warnings, form.errors, form.valid]).toEqual([
    ['A is required'],
    { a: 'A is required' },
    {},
    true,
  ])
  expect(box('A')).toBeValid()
  expect(box('A')).not.toBeRequired()
  expect(onSubmit).toHaveBeenCalled()
})

it('scrolls on a failed check only with scrollToError, and on request', async () => {
  const scrolled = jest.fn()
  const scroll = ref(false)
  const { form } = classic(':scroll-to-error="scroll"', { scroll })
  box('A').scrollIntoView = scrolled
  await form.check()
  expect(scrolled).toHaveBeenCalledTimes(0)
  scroll.value = true
  await form.check()
  form.scrollToField('a')
  expect(scrolled).toHaveBeenCalledTimes(2)
})

describe('MtErrorSummary', () => {
  const entries = () => screen.queryAllByRole('listitem').map((each) => each.textContent)

  it('lists a failed submit in document order, links to controls, and follows fixes', async () => {
    const order = ref(['a', 'b'])
    const { form } = renderForm(
      { initialValues: { a: '', b: '' } },
      `<MtErrorSummary /><MtFormItem v-for="key in order" :key="key" :prop="key" :label="key" required><MtInput v-model="form.model[key]" /></MtFormItem>`,
      { scope: { order } },
    )
    order.value = ['b', 'a']
    await user.type(box('a'), '{Tab}')
    expect(entries()).toEqual([])
    await form.submit()
    expect(box('b')).toHaveFocus()
    expect(screen.getByRole('alert')).toHaveTextContent('There are 2 problems')
    expect(entries()).toEqual(['b is required', 'a is required'])
    await user.click(screen.getByRole('link', { name: 'a is required' }))
    await user.keyboard('x')
    expect(entries()).toEqual(['b is required'])
  })

  it('shows a server error for an unknown path, until the next submit', async () => {
    const onSubmit = jest
      .fn()
      .mockImplementationOnce(() => form.setErrors({ card: 'Declined', a: 'Taken' } as never))
    const { form } = renderForm(
      { initialValues: { a: '' }, onSubmit },
      '<MtErrorSummary title="Sorry" />' + item('a'),
    )
    await form.submit()
    expect(entries()).toEqual(['Declined', 'Taken'])
    expect(box('A')).toHaveFocus()
    await user.keyboard('x')
    expect([entries(), form.valid]).toEqual([['Declined'], true])
    await form.submit()
    expect([entries(), onSubmit.mock.calls.length]).toEqual([[], 2])
  })
})

describe('messages', () => {
  it('switch language at once, with no new check, also through vue-i18n', async () => {
    const i18n = createI18n({
      legacy: false,
      locale: 'en',
      messages: { en: { no: 'No {label}' }, de: { no: 'Kein {label}' } },
    })
    const [locale, form, validator] = [shallowRef(), ref<FormInstance>(), jest.fn(() => false)]
    const rules = {
      a: 'required',
      b: { validator, message: (params: never) => i18n.global.t('no', params) },
    }
    render(
      `<MtConfigProvider :locale="locale"><MtForm ref="form" :model="{ a: '', b: '' }" :rules="rules">
         <MtFormItem prop="a" label="A" /><MtFormItem prop="b" label="B" />
       </MtForm></MtConfigProvider>`,
      { locale, form, rules },
    )
    await form.value!.submit()
    expect(messages()).toEqual(['A is required', 'No B'])
    locale.value = de
    i18n.global.locale.value = 'de'
    await settle()
    expect([messages(), validator.mock.calls.length]).toEqual([['A ist erforderlich', 'Kein B'], 1])
  })

  it('come from the rule, then the form, then the app', async () => {
    const form = ref<FormInstance>()
    render(
      `<MtConfigProvider :messages="{ required: 'app', email: 'app' }">
         <MtForm ref="form" :model="{ a: '', b: '', c: 'x' }" :messages="{ required: 'form' }">
           <MtFormItem prop="a" :rules="{ required: true, message: 'rule' }" />
           <MtFormItem prop="b" required /><MtFormItem prop="c" rules="email" />
         </MtForm>
       </MtConfigProvider>`,
      { form },
    )
    await form.value!.submit()
    expect(messages()).toEqual(['rule', 'form', 'app'])
  })

  it('are text, as labels and values are', async () => {
    const html = '<img src=x>'
    const { form } = renderForm(
      { initialValues: { a: html }, rules: { a: { max: 1, message: `{label}{value}${html}` } } },
      '<MtErrorSummary /><MtFormItem prop="a" :label="html" :hint="html" />',
      { scope: { html } },
    )
    await form.submit()
    expect([messages(), document.querySelector('img')]).toEqual([[html.repeat(3)], null])
  })
})
