/** @jest-environment node */
import { validateByConfig, type Condition } from '@mortise/schema-form/server'
import booking from '../stories/booking.json'

const errorsOf = async (item: object, values: object, options = {}) =>
  (
    await validateByConfig(
      { ...values },
      { formItemList: [{ key: 'a', label: 'A', ...item }] },
      options,
    )
  ).errors

it('holds values to a whole definition, row by row', async () => {
  const guests = [
    { name: '', child: false },
    { name: 'B', child: true, age: 40 },
  ]
  const { errors } = await validateByConfig(
    { day: 'soon', place: 'x', guests, tools: ['Axe'], voucher: 'ELM', terms: false },
    booking,
    {
      request: async ({ body }) => body!.value === 'OAK',
    },
  )
  expect(errors).toEqual({
    day: 'Day is not in the right format',
    place: 'place is not valid',
    'guests.0.name': 'Name is required',
    'guests.1.age': 'Age must be between 6 and 17',
    tools: 'Tools to borrow is not valid',
    voucher: 'That voucher is unknown',
    terms: 'Accept the rules to book',
  })
})

it.each<[object, unknown, unknown]>([
  [{ type: 'input' }, 'x', { $ne: 1 }],
  [{ type: 'input', subtype: 'email' }, 'a@b.cd', 'a'],
  [{ type: 'input', props: { maxlength: 2 } }, 'ab', 'abc'],
  [{ type: 'number', rules: [{ min: 5 }] }, 5, 4],
  [{ type: 'number' }, 0, '1'],
  [{ type: 'switch' }, false, 'on'],
  [{ type: 'radio', options: [{ value: { id: 1 } }] }, { id: 1 }, { id: 2 }],
  [{ type: 'select', multiple: true, options: [1, 2] }, [2], 2],
  [{ type: 'date', props: { min: '2020-01-01' } }, '2020-01-01', '2019-12-31'],
  [{ type: 'date', subtype: 'date-time' }, '2020-01-01T10:00:00Z', '2020-01-01T10:00'],
  [{ type: 'time' }, '23:59', '24:00'],
  [
    { type: 'list', max: 1, formItemList: [{ type: 'input', key: '', rules: ['required'] }] },
    ['x'],
    ['', ''],
  ],
  [{ type: 'input', rules: [{ type: 'equals', params: { field: 'b' } }] }, '', 'x'],
])('%j takes %j and not %j', async (item, good, bad) => {
  expect(await errorsOf(item, { a: good })).toEqual({})
  expect(Object.keys(await errorsOf(item, { a: bad }))).toEqual(['a'])
})

it.each<[Condition, unknown, unknown]>([
  [{ field: 'b', op: 'eq', value: 0 }, 0, '0'],
  [{ field: 'b', op: 'ne', value: null }, false, ''],
  [{ field: 'b', op: 'in', value: ['x', 'y'] }, 'y', 'z'],
  [{ field: 'b', op: 'includes', value: 'x' }, ['x'], ['xy']],
  [{ field: 'b', op: 'includes', value: 'x' }, 'axb', null],
  [{ field: 'b', op: 'gt', value: 1 }, 2, 1],
  [{ field: 'b', op: 'lte', value: 1 }, 1, null],
  [{ field: 'b', op: 'lt', value: '2020-02-01' }, '2020-01-31', ''],
  [{ field: 'b', op: 'filled' }, { c: 0 }, { c: false }],
  [{ any: [false, { not: { all: [true, { field: 'b', op: 'empty' }] } }] }, 'x', []],
])('the condition %j holds for %j and not for %j', async (condition, yes, no) => {
  for (const item of [
    { required: condition },
    { required: true, visible: condition },
    { required: true, disable: { not: condition } },
  ]) {
    expect(await errorsOf({ type: 'input', ...item }, { b: yes })).toEqual({ a: 'A is required' })
    expect(await errorsOf({ type: 'input', ...item }, { b: no })).toEqual({})
  }
})

it('never passes a remote rule that it cannot ask, or whose answer says nothing', async () => {
  const item = { type: 'input', rules: [{ remote: '/check' }] }
  await expect(errorsOf(item, { a: 'x' })).rejects.toThrow('no "request" function')
  for (const request of [
    async () => '<html>',
    async () => undefined,
    () => Promise.reject(new Error('secret')),
  ]) {
    const onError = jest.fn()
    expect(await errorsOf(item, { a: 'x' }, { request, onError })).toEqual({
      a: 'A could not be checked. Try again',
    })
    expect(onError).toHaveBeenCalledTimes(1)
  }
})

it('encodes the values that it puts into an address', async () => {
  const request = jest.fn(async (_details: { url: string }) => true)
  for (const b of ['a b/&?#', '..'])
    await errorsOf({ type: 'input', rules: [{ remote: '/x/{b}' }] }, { a: 'x', b }, { request })
  expect(request.mock.calls.map(([{ url }]) => url)).toEqual(['/x/a%20b%2F%26%3F%23'])
})
