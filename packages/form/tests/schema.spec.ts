import { useForm } from '@mortise/form'
import * as v from 'valibot'
import * as yup from 'yup'
import { z } from 'zod'
import { box, deferred, item, messages, renderForm, screen, settle, user } from './helpers'

const digits = {
  zod: z.string().regex(/^\d+$/, 'Digits').transform(Number),
  valibot: v.pipe(v.string(), v.regex(/^\d+$/, 'Digits'), v.transform(Number)),
}

describe.each([
  ['Zod, for the form', { schema: z.object({ a: digits.zod, b: digits.zod }) }, undefined],
  [
    'Valibot, for the form',
    { schema: v.objectAsync({ a: digits.valibot, b: digits.valibot }) },
    undefined,
  ],
  ['Zod, for a field', {}, digits.zod],
  ['Valibot, in the rules', { rules: { a: digits.valibot, b: digits.valibot } }, undefined],
])('%s', (_, options, schema) => {
  it('complains field by field, beside rules, and submits the output', async () => {
    const onSubmit = jest.fn()
    const { form } = renderForm(
      { initialValues: { a: '', b: '' }, onSubmit, ...options },
      item('a', ':schema="schema" required') + item('b', ':schema="schema"'),
      { scope: { schema } },
    )
    expect(form.valid).toBe(false)
    await user.type(box('A'), '{Tab}')
    expect(messages()).toEqual(['A is required'])
    await user.type(box('A'), 'x')
    expect(messages()).toEqual(['Digits', 'Digits'])
    await user.keyboard('{Backspace}1{Tab}02{Enter}')
    expect([onSubmit.mock.calls, form.model, form.valid]).toEqual([
      [[{ a: 1, b: 2 }]],
      { a: '1', b: '02' },
      true,
    ])
    form.resetFields()
    await settle()
    expect(messages()).toEqual([])
  })
})

it('blocks on an issue that has no item, and shows it in the summary', async () => {
  const schema = z.object({ a: z.string() }).refine(({ a }) => a === 'x', 'Not yet')
  const { form } = renderForm(
    { initialValues: { a: '' }, schema },
    '<MtErrorSummary />' + item('a'),
  )
  expect((await form.check('a')).valid).toBe(true)
  expect((await form.submit()).errors).toEqual({ '': 'Not yet' })
  expect(screen.getByRole('listitem')).toHaveTextContent('Not yet')
  await user.type(box('A'), 'x')
  expect(screen.queryByRole('listitem')).toBeNull()
})

it('takes only the newest answer of an async schema', async () => {
  const answers: Record<string, ReturnType<typeof deferred>> = { old: deferred(), new: deferred() }
  const schema = v.objectAsync({
    a: v.pipeAsync(
      v.string(),
      v.checkAsync(async (a) => !!(await answers[a].promise), 'No'),
    ),
  })
  const form = useForm({ initialValues: { a: 'old' }, schema })
  const checked = form.check()
  await settle()
  form.model.a = 'new'
  await settle()
  expect(form.validating).toBe(true)
  answers.new.resolve(false)
  answers.old.resolve(true)
  expect(await checked).toMatchObject({ errors: { a: 'No' }, values: { a: 'new' } })
})

it('knows at once whether a Yup rule passes, and starts its request only once to find out', () => {
  const request = jest.fn(async () => true)
  const rules = { a: yup.string().min(2), b: yup.string().test(request) }
  const form = useForm({ initialValues: { a: '', b: '' }, rules })
  const seen = ['', 'ab', 'a'].map(
    (text) => (Object.assign(form.model, { a: text, b: text }), form.valid),
  )
  expect([seen, request.mock.calls.length]).toEqual([[false, true, false], 1])
})

it('asks an async schema once after a pause in typing, and at once for a submit', async () => {
  jest.useFakeTimers()
  const [refine, onSubmit] = [jest.fn(async (_: string) => true), jest.fn()]
  const schema = z.object({ a: z.string().refine(refine) })
  const { form } = renderForm({ initialValues: { a: '' }, schema, onSubmit }, item('a'))
  await form.check()
  refine.mockClear()
  await user.type(box('A'), 'ash')
  expect(form.validating).toBe(true)
  await jest.advanceTimersByTimeAsync(200)
  await user.keyboard('en{Enter}')
  expect(refine.mock.calls.map(([text]) => text)).toEqual(['ash', 'ashen'])
  expect(onSubmit.mock.calls).toEqual([[{ a: 'ashen' }]])
})

it('shows the general text for a refinement that throws, and reports the fault', async () => {
  const [errorHandler, fault] = [jest.fn(), new Error('ECONNREFUSED')]
  const schema = z.string().refine(() => {
    throw fault
  })
  renderForm({ initialValues: { a: '' }, rules: { a: schema } }, item('a'), {
    global: { config: { errorHandler } },
  })
  await user.type(box('A'), '{Tab}')
  expect(messages()).toEqual(['A could not be checked. Try again'])
  expect(errorHandler.mock.calls.map(([error]) => error)).toEqual([fault])
})
