import { useField, useFieldArray, useForm, type FieldArrayRow } from '@mortise/form'
import { equals, validate, type Rules } from '@mortise/validator'
import fc from 'fast-check'
import { effectScope, type EffectScope } from 'vue'
import { settle } from './helpers'

type Model = { a: string; b: string; rows: { name: string }[] }
const PATHS = ['a', 'b', 'rows.0.name', 'rows.1.name', 'rows.2.name'] as const

const rulesWith = (answer: (verdict: unknown) => Promise<unknown>): Rules<Model> => ({
  a: [{ required: true }, { asyncValidator: (_rule, value) => answer(value !== 'taken') }],
  b: equals('a'),
  'rows.*.name': [
    { required: true, when: ({ b }) => b },
    { min: 2 },
    { asyncValidator: (_rule, value) => answer(value !== 'taken') },
  ],
})

const at = fc.nat(4)
const step = fc.oneof(
  {
    weight: 5,
    arbitrary: fc.record({
      do: fc.constant('edit'),
      at,
      text: fc.constantFrom('', 'x', 'free', 'taken'),
    }),
  },
  { weight: 4, arbitrary: fc.record({ do: fc.constant('blur'), at }) },
  { weight: 3, arbitrary: fc.record({ do: fc.constantFrom('answer', 'tick'), at }) },
  {
    weight: 3,
    arbitrary: fc.record({
      do: fc.constantFrom('insert', 'remove', 'move', 'swap', 'reverse'),
      at,
      to: at,
    }),
  },
  { weight: 1, arbitrary: fc.record({ do: fc.constantFrom('reset', 'check') }) },
) as fc.Arbitrary<{ do: string; at: number; to: number; text: string }>

it('settles on the errors of a fresh check, for just the fields that were checked', async () => {
  let errorsSeen = 0
  await fc.assert(
    fc.asyncProperty(
      fc.array(step, { minLength: 5, maxLength: 30, size: 'max' }),
      async (steps) => {
        const waiting: (() => void)[] = []
        const scope = effectScope()
        const form = scope.run(() =>
          useForm<Model>({
            initialValues: { a: '', b: '', rows: [{ name: '' }, { name: 'taken' }] },
            rules: rulesWith(
              (verdict) => new Promise((resolve) => waiting.push(() => resolve(verdict))),
            ),
          }),
        )!
        const list = scope.run(() => useFieldArray('rows', { form }))!
        const { model } = form
        // What stands for a field, wherever its row goes.
        const identity = (path: string) => (path.startsWith('rows') ? model.rows[+path[5]] : path)
        const checked = new Set<unknown>()
        const items = new Map<EffectScope, FieldArrayRow<unknown>>()

        for (const { do: action, at, to, text } of steps) {
          const size = model.rows.length
          const path = PATHS[at]
          if (action === 'edit' || action === 'blur') {
            if (!identity(path)) continue
            // Bound to its row for as long as the row lasts, as a keyed item is.
            const row = list.fields[+path[5]]
            const own = scope.run(() => effectScope())!
            if (row) items.set(own, row)
            const field = own.run(() =>
              useField(() => (row ? `${row.path}.name` : path) as 'a', { form }),
            )!
            if (action === 'edit') field.value = text
            else field.attrs.onBlur()
            if (action === 'blur') checked.add(identity(path))
          } else if (action === 'answer') waiting.splice(at % waiting.length, 1)[0]?.()
          else if (action === 'tick') await settle()
          else if (action === 'insert' && size < 3) list.insert(at % (size + 1), { name: '' })
          else if (action === 'remove' && size) list.remove(at % size)
          else if ((action === 'move' || action === 'swap') && size)
            list[action](at % size, to % size)
          else if (action === 'reverse') model.rows.reverse()
          else if (action === 'reset') {
            form.resetFields()
            checked.clear()
          } else if (action === 'check') {
            const done = form.check()
            await drain()
            await done
            PATHS.forEach((each) => checked.add(identity(each)))
          }
          items.forEach((row, own) => list.fields.includes(row as never) || own.stop())
        }
        async function drain() {
          do {
            waiting
              .splice(0)
              .reverse()
              .forEach((answer) => answer())
            await settle()
          } while (waiting.length)
        }
        await drain()

        const fresh = await validate(
          model,
          rulesWith(async (verdict) => verdict),
        )
        const expected = Object.entries(fresh.errors).filter(([path]) =>
          checked.has(identity(path)),
        )
        expect(Object.keys(form.errors).sort()).toEqual(expected.map(([path]) => path).sort())
        // A path names the field on a server; a bound field with no label is "This field".
        const ending = (message: unknown) => String(message).replace(/^(This field|\S+) /, '')
        for (const [path, message] of expected)
          expect(ending(form.errors[path as 'a'])).toBe(ending(message))
        expect(form.validating).toBe(false)
        errorsSeen += expected.length
        scope.stop()
      },
    ),
    { seed: 2026, numRuns: 300 },
  )
  expect(errorsSeen).toBeGreaterThan(100)
})
