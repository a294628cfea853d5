/** @jest-environment node */
import { validate } from '@mortise/validator'
import { clone, isSame, parsePath } from '@mortise/validator/internal'

const nest = (depth: number): object =>
  Array.from({ length: depth }).reduce<object>((a) => ({ a }), {})

it('reads three spellings as one path', async () => {
  for (const path of ['a.0.b', 'a[0].b', ['a', 0, 'b']])
    expect(parsePath(path)).toEqual(['a', '0', 'b'])
  const { errors } = await validate({ a: [{ b: '' }] }, { 'a[0].b': 'required' } as never)
  expect(Object.keys(errors)).toEqual(['a.0.b'])
})

it.each(['__proto__', 'constructor', 'prototype'])('refuses %s in a path', async (key) => {
  await expect(validate({}, { [`a.${key}.b`]: 'required' })).rejects.toThrow(
    `"${key}" is not allowed`,
  )
  expect(() => parsePath(['a', key])).toThrow('is not allowed')
})

it('takes such keys in the values as data, and nothing inherited as a value', async () => {
  const values = JSON.parse('{"map":{"__proto__":{"x":" a "},"constructor":{"x":" b "}}}')
  const result = await validate(values, { 'map.*.x': { transform: (x: string) => x.trim() } })
  expect(JSON.stringify(result.values)).toBe(
    '{"map":{"__proto__":{"x":"a"},"constructor":{"x":"b"}}}',
  )
  expect({}).not.toHaveProperty('x')
  expect((await validate({}, { toString: 'required' } as never)).valid).toBe(false)
})

it('names a cycle', async () => {
  const values = { a: { list: [] as object[] } }
  values.a.list.push(values.a)
  await expect(validate(values)).rejects.toThrow('The value at "a.list.0" contains itself')
})

it('takes 64 levels and refuses more', async () => {
  expect((await validate(nest(64))).valid).toBe(true)
  await expect(validate(nest(100_000))).rejects.toThrow('nested deeper than 64 levels')
})

it('copies and compares an object that is referenced 2^60 times', () => {
  const shared = Array.from({ length: 60 }).reduce((below) => [below, below], [new Date(0)])
  expect(isSame(clone(shared), shared)).toBe(true)
})

it('refuses values that are no object', async () => {
  await expect(validate(null as never)).rejects.toThrow('needs an object of values, and got null')
})

it('keeps a file as it is, and reads a model that is a class instance', async () => {
  const file = new Blob(['a'])
  const { values } = await validate(
    new (class {
      file = file
    })(),
    { file: 'required' },
  )
  expect(values.file).toBe(file)
})

it('copies apart what is shared, and refuses quickly where that has no end', () => {
  const blank = { city: '' }
  const { billing, shipping } = clone({ billing: blank, shipping: blank }, { apart: true })
  expect([billing, billing === shipping]).toEqual([blank, false])
  const shared = Array.from({ length: 60 }).reduce((below) => [below, below], [])
  expect(() => clone(shared, { apart: true })).toThrow('repeat more than 100000 objects')
})

it('transforms one place of a shared object, and leaves the other', async () => {
  const address = Object.freeze({ city: ' Cork ' })
  const rules = { 'billing.city': { transform: (city: string) => city.trim() } }
  const { values } = await validate({ billing: address, shipping: address }, rules)
  expect(values).toEqual({ billing: { city: 'Cork' }, shipping: { city: ' Cork ' } })
})

it.each([new Set(), new Map()])('takes an empty %p for missing', async (a) => {
  expect((await validate({ a }, { a: 'required' })).errors).toEqual({ a: 'a is required' })
})
