import { useForm } from '@mortise/form'
import * as v from 'valibot'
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
