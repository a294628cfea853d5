import { equals } from '@mortise/validator'
import { ref } from 'vue'
import { box, item, messages, remote, renderForm, settle, user } from './helpers'

const SHORT = ['A must be at least 3 characters']
const one = (rules: unknown, options = {}, control = '') =>
  renderForm(
    { initialValues: { a: '' }, rules: { a: rules as never }, ...options },
    item('a', '', control),
  ).form

describe('the first complaint', () => {
  it('comes on blur, and from then on each edit rechecks', async () => {
    one({ min: 3 })
    await user.type(box('A'), 'a')
    expect(messages()).toEqual([])
    await user.tab()
    expect(messages()).toEqual(SHORT)
    await user.type(box('A'), 'bc')
    expect(messages()).toEqual([])
    await user.keyboard('{Backspace}')
    expect(messages()).toEqual(SHORT)
  })

  it.each([
    [{ min: 3 }, { validateOn: 'change' }],
    [{ min: 3, trigger: 'change' }, {}],
    [{ min: 3, trigger: ['blur', 'input'] }, { validateOn: 'submit' }],
  ])('comes on the first edit for %j with %j', async (rule, options) => {
    one(rule, options)
    await user.type(box('A'), 'a')
    expect(messages()).toEqual(SHORT)
  })

  it.each([
    [{ min: 3 }, { validateOn: 'submit' }, ''],
    [{ min: 3, trigger: [] }, {}, ''],
    [{ min: 3, trigger: 'change' }, {}, ':validate-event="false"'],
  ])('waits for submit for %j with %j %s', async (rule, options, control) => {
    one(rule, options, control)
    await user.type(box('A'), 'a{Tab}')
    expect(messages()).toEqual([])
    await user.type(box('A'), '{Enter}')
    expect(messages()).toEqual(SHORT)
    await user.keyboard('bc')
    expect(messages()).toEqual([])
  })

  it('of a blur rule comes on blur only, and goes as soon as it is untrue', async () => {
    one([
      { required: true, trigger: 'blur' },
      { min: 3, trigger: 'blur' },
    ])
    await user.type(box('A'), '{Tab}')
    expect(messages()).toEqual(['A is required'])
    await user.type(box('A'), 'a')
    expect(messages()).toEqual([])
    await user.tab()
    await user.type(box('A'), 'b')
    expect(messages()).toEqual(SHORT)
    await user.keyboard('c')
    expect(messages()).toEqual([])
  })

  it('of a change rule does not come on blur, and stays through one', async () => {
    const form = one({ required: true, trigger: 'change' })
    await user.type(box('A'), '{Tab}')
    expect(messages()).toEqual([])
    await form.check()
    await user.type(box('A'), '{Tab}')
    expect(messages()).toEqual(['A is required'])
  })
})

describe('an async validator', () => {
  it('runs only once the other rules pass, and not again on blur for the same value', async () => {
    const { calls, asyncValidator } = remote()
    one([{ asyncValidator }, { min: 3, trigger: 'blur' }], { validateOn: 'change' })
    await user.type(box('A'), 'abc{Tab}')
    calls[0].answer('Taken')
    await settle()
    await user.type(box('A'), '{Tab}')
    expect(calls.map(({ value }) => value)).toEqual(['abc'])
    expect(messages()).toEqual(['Taken'])
  })

  it('is aborted by a newer run, and only the newest writes', async () => {
    const { calls, asyncValidator } = remote()
    const form = one({ asyncValidator, trigger: 'change' })
    await user.type(box('A'), 'ab')
    expect(calls.map(({ signal }) => signal.aborted)).toEqual([true, false])
    expect(form.validating).toBe(true)
    calls[1].answer()
    await settle()
    calls[0].answer('Stale')
    await settle()
    expect([messages(), form.validating]).toEqual([[], false])
  })

  it('is asked again on blur after a fault', async () => {
    const errorHandler = jest.fn()
    const fault = new TypeError('Failed to fetch')
    const asyncValidator = jest.fn().mockRejectedValueOnce(fault).mockResolvedValue(true)
    renderForm({ initialValues: { a: 'x' }, rules: { a: { asyncValidator } } }, item('a'), {
      global: { config: { errorHandler } },
    })
    await user.type(box('A'), '{Tab}')
    expect(messages()).toEqual(['A could not be checked. Try again'])
    expect(errorHandler.mock.calls.map(([error]) => error)).toEqual([fault])
    await user.type(box('A'), '{Tab}')
    expect(messages()).toEqual([])
  })

  it('counts its debounce as validating, and submit skips the wait and awaits the answer', async () => {
    jest.useFakeTimers()
    const [{ calls, asyncValidator }, onSubmit] = [remote(), jest.fn()]
    const form = one({ asyncValidator, debounce: 300, trigger: 'change' }, { onSubmit })
    await user.type(box('A'), 'ab')
    expect([form.validating, calls.length]).toEqual([true, 0])
    await jest.advanceTimersByTimeAsync(300)
    await user.keyboard('c{Enter}')
    expect(calls.map(({ value }) => value)).toEqual(['ab', 'abc'])
    expect(onSubmit).not.toHaveBeenCalled()
    calls[1].answer()
    await settle()
    expect(onSubmit).toHaveBeenCalledWith({ a: 'abc' })
  })

  it('written in the template does not loop when the parent renders', async () => {
    const called = jest.fn(async () => false)
    const { form } = renderForm(
      { initialValues: { a: 'x' } },
      `{{ form.validating }} {{ form.errors }} ${item('a', ':rules="[{ validator: () => called(), message: () => \'No\' }]"')}`,
      { scope: { called } },
    )
    await user.type(box('A'), '{Tab}')
    expect([form.errors, called.mock.calls.length]).toEqual([{ a: 'No' }, 1])
  })
})

it('does not loop when a parent with inline rules renders for each validate event', async () => {
  const log = ref<string[]>([])
  renderForm(
    { initialValues: { a: '' } },
    `{{ log.length }} ${item('a', ':rules="[{ required: true, message: `${log.length * 0}` }]"')}`,
    {
      attributes: '@validate="log.push($event)"',
      scope: { log },
    },
  )
  await user.type(box('A'), '{Tab}')
  expect(log.value).toEqual(['a'])
})

describe('another field’s change', () => {
  it('rechecks a visited dependant, also both ways, and leaves an unvisited one quiet', async () => {
    const validator = jest.fn((_rule, _value) => form.model.a === form.model.b)
    const { form } = renderForm(
      { initialValues: { a: '', b: '' }, rules: { a: { validator }, b: { validator } } },
      item('a', 'depends-on="b"') + item('b', ':depends-on="[\'a\']"'),
    )
    await user.type(box('A'), 'x{Tab}')
    expect(messages()).toEqual(['A is not valid'])
    await user.keyboard('x{Tab}')
    expect(messages()).toEqual([])
    validator.mockClear()
    await user.type(box('A'), 'y')
    expect([messages().length, validator.mock.calls.length]).toEqual([2, 2])
  })

  it('rechecks `equals` and `when` with no `dependsOn`', async () => {
    const { form } = renderForm(
      {
        initialValues: { a: '', b: '', c: '' },
        rules: { b: equals('a'), c: { required: true, when: ({ a }) => a } },
      },
      item('a') + item('b') + item('c'),
    )
    await form.check()
    await user.type(box('A'), 'x')
    expect(messages()).toEqual(['B does not match', 'C is required'])
    expect(box('C')).toBeRequired()
  })
})

it('rechecks only checked fields for new rules', async () => {
  const rules = ref({})
  renderForm({ initialValues: { a: '', b: '' }, rules }, item('a') + item('b'))
  await user.type(box('A'), '{Tab}')
  rules.value = { a: 'required', b: 'required' }
  await settle()
  expect(messages()).toEqual(['A is required'])
})

it('has a live `valid` that reveals no message and starts no request', async () => {
  const { calls, asyncValidator } = remote()
  const form = one([
    { required: true },
    (_rule: unknown, value: string) => value !== 'x',
    { asyncValidator },
  ])
  const seen = [form.valid]
  for (const key of 'xy') {
    await user.type(box('A'), key)
    seen.push(form.valid)
  }
  expect([seen, messages(), calls]).toEqual([[false, false, true], [], []])
  await user.tab()
  calls[0].answer('Taken')
  await settle()
  expect(form.valid).toBe(false)
})

it('stops asking a plain function for `valid` once it has answered with a promise', () => {
  const validator = jest.fn(() => Promise.resolve(true))
  const form = one({ validator })
  expect(form.valid).toBe(true)
  form.model.a = 'x'
  expect([form.valid, validator.mock.calls.length]).toEqual([true, 1])
})

describe('a server error', () => {
  it('survives blur and check, clears on edit or reset, and shows again if set again', async () => {
    const form = one({ required: true })
    form.model.a = 'x'
    for (const clear of [() => user.type(box('A'), 'y'), () => form.resetFields()]) {
      form.setErrors({ a: 'Taken' })
      await user.type(box('A'), '{Tab}')
      expect([messages(), (await form.check()).valid, form.valid]).toEqual([
        ['Taken'],
        false,
        false,
      ])
      await clear()
      await settle()
      expect(messages()).toEqual([])
    }
  })

  it('clears when a field that it depends on is edited, or by an empty message', async () => {
    const { form } = renderForm(
      { initialValues: { a: '', b: '' } },
      item('a') + item('b', 'depends-on="a"'),
    )
    form.setErrors({ a: ['One', 'Two'], b: 'Wrong' })
    expect(form.errors).toEqual({ a: 'One', b: 'Wrong' })
    form.setErrors({ a: null })
    expect(form.errors).toEqual({ b: 'Wrong' })
    await user.type(box('A'), 'x')
    expect(form.errors).toEqual({})
  })

  it('in the `error` prop stays until the app removes it, and locks nobody out', async () => {
    const [error, onSubmit] = [ref('Wrong'), jest.fn()]
    renderForm({ initialValues: { a: '' }, onSubmit }, item('a', ':error="error"'), {
      scope: { error },
    })
    await user.type(box('A'), 'x{Enter}{Tab}')
    expect(messages()).toEqual(['Wrong'])
    expect(onSubmit).toHaveBeenCalled()
    error.value = ''
    await settle()
    expect(messages()).toEqual([])
  })
})

it('shows a failure that comes after its validator has passed, and reports it', async () => {
  let fail!: (text: string) => void
  const errorHandler = jest.fn()
  const validator = (_rule: unknown, _value: unknown, done: typeof fail) => void (fail = done)('')
  renderForm({ initialValues: { a: '' }, rules: { a: validator } }, item('a'), {
    global: { config: { errorHandler } },
  })
  await user.type(box('A'), '{Tab}')
  fail('Taken')
  await settle()
  expect(messages()).toEqual(['Taken'])
  expect(`${errorHandler.mock.calls[0][0]}`).toContain('failed after it had passed')
})
