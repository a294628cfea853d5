/** @jest-environment node */
import { validate } from '@mortise/validator'
import * as v from 'valibot'
import { z } from 'zod'

const schemas = {
  zod: z.object({ rows: z.array(z.object({ qty: z.string().min(1, 'Empty').transform(Number) })) }),
  valibot: v.objectAsync({
    rows: v.array(
      v.object({ qty: v.pipe(v.string(), v.minLength(1, 'Empty'), v.transform(Number)) }),
    ),
  }),
}

describe.each(Object.entries(schemas))('%s', (_, schema) => {
  it('gives errors by path, or the output', async () => {
    expect((await validate({ rows: [{ qty: '' }] }, {}, { schema })).errors).toEqual({
      'rows.0.qty': 'Empty',
    })
    expect((await validate({ rows: [{ qty: '2' }] }, {}, { schema })).values).toEqual({
      rows: [{ qty: 2 }],
    })
  })

  it('works for one field, beside rules', async () => {
    const rules = { order: ['required', schema], name: 'required' }
    expect((await validate({ order: { rows: [{ qty: '' }] }, name: '' }, rules)).errors).toEqual({
      'order.rows.0.qty': 'Empty',
      name: 'name is required',
    })
    expect(
      (await validate({ order: { rows: [{ qty: '2' }] }, name: 'a' }, rules)).values.order,
    ).toEqual({ rows: [{ qty: 2 }] })
  })

  it('speaks after a rule for the same path', async () => {
    const { errors } = await validate(
      { rows: [{ qty: '' }] },
      { 'rows.*.qty': 'required' },
      { schema },
    )
    expect(errors).toEqual({ 'rows.0.qty': 'rows.0.qty is required' })
  })
})

it('fails a schema that refuses with no issue', async () => {
  const schema = { '~standard': { version: 1 as const, validate: () => ({ issues: [] }) } }
  expect((await validate({}, {}, { schema })).errors).toEqual({ '': 'This field is not valid' })
})

it.each([
  ['throws', () => JSON.parse('{')],
  ['rejects', () => Promise.reject(new Error('ECONNREFUSED'))],
])('takes a refinement that %s for a fault, and never for a message', async (_, refine) => {
  const onError = jest.fn()
  const schema = v.pipeAsync(v.string(), v.checkAsync(refine))
  const { errors } = await validate({ a: '' }, { a: schema }, { onError })
  expect(errors).toEqual({ a: 'a could not be checked. Try again' })
  expect(onError).toHaveBeenCalledTimes(1)
})
