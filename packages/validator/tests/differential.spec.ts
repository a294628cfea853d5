/** @jest-environment node */
import { validate, type Rule } from '@mortise/validator'
import Schema from 'async-validator'
import fc from 'fast-check'
import { rule, value } from './arbitraries'

/** Whether a case falls under one of the differences that docs/rules.md lists. */
function isListed(rule: Rule, given: unknown): boolean {
  if (rule.defaultField && Array.isArray(given))
    return given.some((each) => isListed(rule.defaultField as Rule, each))
  if (
    rule.fields &&
    given &&
    typeof given === 'object' &&
    isListed(rule.fields.x as Rule, (given as { x: unknown }).x)
  )
    return true

  const { type = rule.pattern instanceof RegExp ? 'pattern' : 'string', pattern, whitespace } = rule
  const ranged = (rule.min ?? rule.max ?? rule.len) !== undefined
  const isText = typeof given === 'string'
  const isEmptyList = Array.isArray(given) && !given.length
  return [
    // Required means present, for any type, and a rule with no type asks for no text by itself.
    !rule.type && !ranged && !pattern && given != null && !isText,
    rule.required && (given === '' || isEmptyList) && !['string', 'array'].includes(type),
    // A blank optional field is fine.
    !rule.required && given === '',
    // Every constraint counts.
    isText &&
      !['string', 'date'].includes(type) &&
      (ranged || whitespace || (pattern && type !== 'pattern')),
    pattern && !['string', 'pattern'].includes(type) && typeof given !== 'object',
    rule.enum && type !== 'enum' && typeof given !== 'object',
  ].some(Boolean)
}

it('agrees with async-validator but for the listed differences', async () => {
  const seen = { valid: 0, invalid: 0 }
  await fc.assert(
    fc.asyncProperty(fc.array(rule, { minLength: 1, maxLength: 2 }), value, async (rules, a) => {
      fc.pre(!rules.some((each) => isListed(each, a)))
      const theirs = await new Schema({ a: rules as never })
        .validate({ a }, { suppressWarning: true })
        .then(
          () => true,
          () => false,
        )
      expect((await validate({ a }, { a: rules })).valid).toBe(theirs)
      seen[theirs ? 'valid' : 'invalid']++
    }),
    { seed: 2026, numRuns: 5000 },
  )
  expect(Math.min(seen.valid, seen.invalid)).toBeGreaterThan(300)
})

it.each([
  ['http://[::1]/', true],
  ['http://b.example:8', true],
  ['http://b.example:99999', false],
  ['http://b.example/a\\b', false],
])('reads %s as the platform does, unlike async-validator', async (a, valid) => {
  expect((await validate({ a }, { a: 'url' })).valid).toBe(valid)
  const theirs = new Schema({ a: { type: 'url' } }).validate({ a }, { suppressWarning: true })
  expect(
    await theirs.then(
      () => true,
      () => false,
    ),
  ).toBe(!valid)
})
