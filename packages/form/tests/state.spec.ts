import { useField, useForm, type FormInstance } from '@mortise/form'
import { MtFormItem } from '@mortise/form-item'
import { defineRule } from '@mortise/validator'
import { effectScope, reactive, ref, toRefs, type App } from 'vue'
import {
  box,
  item,
  messages,
  remote,
  render,
  renderForm,
  screen,
  settle,
  takeLogged,
  user,
} from './helpers'

describe('reset', () => {
  it('restores the baseline, for hidden and added values too, in the same objects', async () => {
    const model = reactive({ a: 'a', hidden: { list: [1], when: new Date(0) } } as {
      a: string
      hidden: { list: number[]; when: Date }
      added?: 1
    })
    const { hidden } = model
    const { form } = renderForm({ model, rules: { a: { min: 5, trigger: 'change' } } }, item('a'))
    await user.type(box('A'), 'b{Tab}')
    Object.assign(model, { added: 1 }).hidden.list.push(2)
    model.hidden.when.setTime(5)
    expect([form.dirty, form.touched]).toEqual([true, true])
    form.resetFields()
    await settle()
    expect(model).toStrictEqual({ a: 'a', hidden: { list: [1], when: new Date(0) } })
    expect(model.hidden).toBe(hidden)
    expect([form.dirty, form.touched, messages()]).toEqual([false, false, []])
  })

  it('drops checks in flight, starts none, and stops the submit that waited', async () => {
    const [{ calls, asyncValidator }, onSubmit] = [remote(), jest.fn()]
    const { form } = renderForm(
      { initialValues: { a: '' }, rules: { a: { asyncValidator, trigger: 'change' } }, onSubmit },
      item('a') + '<button type="reset">Reset</button>',
    )
    await user.type(box('A'), 'x{Enter}')
    await user.click(screen.getByText('Reset'))
    calls[0].answer()
    await settle()
    expect([calls.length, calls[0].signal.aborted, form.validating, form.submitting]).toEqual([
      1,
      true,
      false,
      false,
    ])
    expect(onSubmit).not.toHaveBeenCalled()
  })

  it('takes paths, as clearValidate does', async () => {
    const { form } = renderForm(
      {
        initialValues: { a: '', b: '', c: { d: '' } },
        rules: { a: 'email', b: 'email', 'c.d': 'email' },
      },
      item('a') + item('b') + item('c.d'),
    )
    Object.assign(form.model, { a: 'x', b: 'x', c: { d: 'x' } })
    await form.check()
    form.resetFields(['a', 'c'])
    expect([form.model, Object.keys(form.errors)]).toEqual([{ a: '', b: 'x', c: { d: '' } }, ['b']])
    form.clearValidate('b')
    expect([form.model.b, form.errors]).toEqual(['x', {}])
  })

  it('follows a new baseline, which leaves the model alone', () => {
    const form = useForm({ initialValues: { a: 'a', b: 'b' } })
    form.setInitialValues({ a: 'new' })
    expect([form.model.a, form.dirty]).toEqual(['a', true])
    form.resetFields([])
    expect([form.model, form.dirty]).toEqual([{ a: 'new', b: 'b' }, false])
  })

  it('takes initial values that arrive late, unless the person has typed', async () => {
    const initialValues = ref({ a: '' })
    const { form } = renderForm({ initialValues }, item('a'))
    initialValues.value = { a: 'loaded' }
    await settle()
    await user.type(box('A'), '!')
    initialValues.value = { a: 'later' }
    await settle()
    expect(form.model.a).toBe('loaded!')
    form.resetFields()
    expect(form.model.a).toBe('later')
  })
})

it('sees a change of the same tick: a value, and an item that it shows', async () => {
  const { form } = renderForm(
    { initialValues: { a: '', b: '' }, rules: { a: 'required', b: 'required' } },
    item('a') + item('b', 'v-if="form.model.a"'),
  )
  form.model.a = 'x'
  expect((await form.check()).errors).toEqual({ b: 'B is required' })
})

it('follows a model that is replaced', async () => {
  const [model, form] = [ref({ a: 'x' }), ref<FormInstance>()]
  render('<MtForm ref="form" :model="model"><MtFormItem prop="a" label="A" required /></MtForm>', {
    model,
    form,
  })
  await form.value!.check()
  model.value = { a: '' }
  await settle()
  expect([messages(), form.value!.dirty]).toEqual([['A is required'], true])
})

it.each([
  ['unmounted', '<Part v-if="shown" />'],
  ['deactivated', '<KeepAlive><Part v-if="shown" /></KeepAlive>'],
])(
  'a field that is %s stops blocking, keeps its value, and counts again on return',
  async (_, body) => {
    const [shown, form, model] = [ref(true), ref<FormInstance>(), reactive({ a: 'x' })]
    const Part = { template: '<MtFormItem prop="a" label="A" />', components: { MtFormItem } }
    render(`<MtForm ref="form" :model="model" :rules="{ a: 'email' }">${body}</MtForm>`, {
      shown,
      form,
      model,
      Part,
    })
    expect((await form.value!.check()).valid).toBe(false)
    shown.value = false
    expect(await form.value!.check()).toMatchObject({ valid: true, values: { a: 'x' } })
    expect([form.value!.valid, form.value!.errors]).toEqual([true, {}])
    shown.value = true
    await settle()
    expect([messages(), form.value!.valid]).toEqual([[], false])
  },
)

it('shows the parts of a deep rule at their own items, and runs each once', async () => {
  const validator = jest.fn(() => false)
  const { form } = renderForm(
    {
      initialValues: { home: { city: '', zip: 'x', floor: '' } },
      rules: {
        home: {
          type: 'object',
          fields: { city: 'required', zip: { validator }, floor: 'required' },
        },
      },
    },
    '<MtFormItem prop="home" label="Home" />' + item('home.city') + item('home.zip'),
  )
  await form.check()
  await settle()
  expect(messages()).toEqual(['Home is required', 'HOME.CITY is required', 'HOME.ZIP is not valid'])
  expect(Object.keys(form.errors)).toEqual(['home.floor', 'home.city', 'home.zip'])
  expect(validator).toHaveBeenCalledTimes(1)
})

it('keeps an inner form and a boundary apart from the item around them', async () => {
  const [onSubmit, inner] = [jest.fn(), jest.fn()]
  const { form } = renderForm(
    { initialValues: { a: '' }, onSubmit },
    `<MtFormItem prop="a" label="A" required disabled>
       <MtForm :model="{ b: 'b' }" @submit="inner"><MtFormItem prop="b" label="B"><MtInput /></MtFormItem></MtForm>
       <MtFormBoundary><MtInput aria-label="Loose" /></MtFormBoundary>
     </MtFormItem>`,
    { scope: { inner } },
  )
  await user.type(box('B'), '{Enter}')
  await user.type(box('Loose'), 'x{Enter}{Tab}')
  expect([inner.mock.calls, messages(), form.touched]).toEqual([[[{ b: 'b' }]], [], false])
  expect(box('Loose')).toHaveValue('x')
  expect(box('Loose')).not.toBeRequired()
})

it('uses the rules of its own app', async () => {
  defineRule('code', () => 'Shared')
  const plugins = [(app: App) => defineRule('code', () => 'Own', app)]
  const options = { initialValues: { a: 'x' }, rules: { a: 'code' } }
  const forms = [
    renderForm(options, item('a'), { global: { plugins } }),
    renderForm(options, item('a')),
  ]
  expect(await Promise.all(forms.map(async ({ form }) => (await form.check()).errors.a))).toEqual([
    'Own',
    'Shared',
  ])
})

describe('with no components', () => {
  it('checks every rule, then follows edits', async () => {
    const form = useForm({
      initialValues: { a: '', rows: [{ qty: 0 }] },
      rules: { a: 'required', 'rows.*.qty': { type: 'number', min: 1, trigger: 'change' } },
      labels: { a: 'Name' },
    })
    const { errors } = toRefs(form)
    await form.check('a')
    expect(errors.value).toEqual({ a: 'Name is required' })
    form.model.a = 'x'
    form.model.rows[0].qty = -1
    await settle()
    expect(errors.value).toEqual({ 'rows.0.qty': 'rows.0.qty must be at least 1' })
  })

  it('drives any markup through useField', async () => {
    render(
      `<input v-model="field.value" v-bind="field.attrs" aria-label="A" />
       <p :id="field.messageId">{{ field.error ?? field.warning }}</p>
       <output>{{ field.dirty }} {{ field.touched }}</output>
       <button @click="form.submit()">Go</button><button @click="field.reset">Undo</button>`,
      () => {
        const form = useForm({ initialValues: { a: { b: '' } } })
        return {
          form,
          field: useField('a.b', {
            form,
            label: 'Name',
            required: true,
            rules: { min: 2, level: 'warning' },
          }),
        }
      },
    )
    await user.click(screen.getByText('Go'))
    expect(box('A')).toHaveFocus()
    expect(box('A')).toBeInvalid()
    expect(box('A')).toHaveAccessibleDescription('Name is required')
    await user.keyboard('x{Tab}')
    expect(box('A')).toHaveAccessibleDescription('Name must be at least 2 characters')
    expect(screen.getByRole('status')).toHaveTextContent('true true')
    await user.click(screen.getByText('Undo'))
    expect(screen.getByRole('status')).toHaveTextContent('false false')
  })

  it('stops counting a field whose scope has ended', async () => {
    const form = useForm({ initialValues: { a: '' }, rules: { a: 'required' } })
    const scope = effectScope()
    expect(await scope.run(() => useField('a', { form }))!.check()).toBe(false)
    scope.stop()
    expect((await form.check()).valid).toBe(true)
  })
})

describe('slips', () => {
  it('names a misspelt prop, rule key and path', async () => {
    const { form } = renderForm(
      { initialValues: { email: '' }, rules: { emial: 'email' } as never },
      '<MtFormItem prop="mail" />',
    )
    expect(takeLogged()).toContain('"mail" is not in the model')
    await form.check()
    expect(takeLogged()).toContain('The rule key "emial" is not in the model')
    await form.check('eamil' as never)
    expect(takeLogged()).toContain('no field "eamil"')
  })

  it('fails a field with a misspelt rule name or a condition that throws', async () => {
    const when = () => (undefined as never)['missing']
    const form = useForm({ initialValues: { a: '', b: '' }, rules: { a: 'emial', b: { when } } })
    expect(Object.keys((await form.check()).errors)).toEqual(['a', 'b'])
    expect(takeLogged()).toMatch(/Unknown rule "emial"[^]*TypeError/)
  })

  it('refuses a dangerous path and a cyclic model', async () => {
    const form = useForm<Record<string, unknown>>({ initialValues: {} })
    expect(() => form.setErrors({ 'a.__proto__': 'x' })).toThrow('"__proto__" is not allowed')
    form.model.self = form.model
    await expect(form.check()).rejects.toThrow('"self" contains itself')
    expect(() => useForm({ model: form.model })).toThrow('"self" contains itself')
  })

  it('refuses a path that turns dangerous each time, and writes nothing to the field before', () => {
    const form = useForm<Record<string, unknown>>({ initialValues: { a: 1 } })
    const path = ref('a')
    const field = useField(path, { form })
    path.value = 'constructor'
    for (const value of [2, 3]) {
      expect(() => (field.value = value)).toThrow('"constructor" is not allowed')
    }
    expect(form.model).toEqual({ a: 1 })
    path.value = 'a'
    expect(field.value).toBe(1)
  })

  it('says what a field or a form lacks', () => {
    expect(() => useField('a', { form: {} as never })).toThrow('"form" must come from useForm')
    expect(() => render('<MtErrorSummary />')).toThrow('MtErrorSummary must be inside MtForm')
    takeLogged()
  })
})
