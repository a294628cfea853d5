/** @jest-environment node */
import { validate, type FieldRules } from '@mortise/validator'
import debounce from 'lodash/debounce'
import { takeLogged } from '../../../tests/support/logged'

const errorOf = async (rules: FieldRules, a: unknown, options = {}) =>
  (await validate({ a }, { a: rules }, options)).errors.a

describe('declarative rules', () => {
  it.each<[FieldRules, unknown, unknown, string]>([
    ['string', 'a', 1, 'a must be text'],
    ['number', 1.5, '1', 'a must be a number'],
    ['integer', 1, 1.5, 'a must be a whole number'],
    ['float', 1.5, 1, 'a must be a decimal number'],
    ['boolean', false, 0, 'a is not valid'],
    ['method', () => {}, 'f', 'a is not valid'],
    ['regexp', 'a+', '(', 'a is not valid'],
    ['array', [], {}, 'a is not valid'],
    ['object', {}, [], 'a is not valid'],
    ['date', '2020-02-02', 'soon', 'a must be a valid date'],
    ['email', 'a@b.example', 'a@b', 'a must be a valid email address'],
    ['url', 'https://b.example/c', 'b.example', 'a must be a valid web address'],
    ['hex', '#fa0', '#fa', 'a is not valid'],
    [{ type: 'any', required: true }, false, null, 'a is required'],
    [{ type: 'enum', enum: ['x', 1] }, 1, '1', 'a must be one of: x, 1'],
    [{ pattern: /^a/g }, 'a', 'b', 'a is not in the right format'],
    [{ pattern: '^a' }, 'a', 'b', 'a is not in the right format'],
    [{ whitespace: true }, ' a', ' \n', 'a is required'],
    [{ min: 2 }, 'ab', '😀', 'a must be at least 2 characters'],
    [{ max: 1 }, 'a', 'ab', 'a must be at most 1 character'],
    [{ min: 2, max: 3 }, 'ab', 'abcd', 'a must be 2 to 3 characters'],
    [{ len: 1, min: 5 }, 'a', 'ab', 'a must be 1 character'],
    [{ type: 'number', min: 1, max: 2 }, 2, 0, 'a must be between 1 and 2'],
    [{ type: 'array', min: 1 }, [0], [], 'a must have at least 1 item'],
    [
      { type: 'date', min: +new Date(2020, 0, 2) },
      new Date(2021, 0),
      new Date(2019, 0),
      'a must be at least 1/2/2020',
    ],
    // Constraints that async-validator ignores beside these types.
    [{ type: 'email', max: 6 }, 'a@b.cd', 'ab@b.cd', 'a must be at most 6 characters'],
    [{ pattern: /a/, min: 2 }, 'aa', 'a', 'a must be at least 2 characters'],
    [{ type: 'number', pattern: /0$/ }, 10, 11, 'a is not in the right format'],
    [{ enum: ['x'] }, 'x', 'y', 'a must be one of: x'],
  ])('%j passes %j and fails %j', async (rules, good, bad, message) => {
    expect(await errorOf(rules, good)).toBeUndefined()
    expect(await errorOf(rules, bad)).toBe(message)
  })

  it.each([0, false, new Date(0), {}, [0], ' '])('finds %j present', async (value) => {
    expect(await errorOf({ required: true, trigger: 'blur' }, value)).toBeUndefined()
  })

  it.each([[''], [null], [undefined], [[]]])(
    'finds %j missing, whatever a validator says',
    async (value) => {
      expect(await errorOf({ required: true, validator: () => true }, value)).toBe('a is required')
    },
  )

  it.each(['integer', 'float', 'boolean', 'array', 'object', 'enum', 'url'])(
    'passes a blank optional %s',
    async (type) => {
      expect(await errorOf({ type }, '')).toBeUndefined()
    },
  )

  it('applies a rule only when its condition holds', async () => {
    const rules = { b: { required: true, when: (values: { a: boolean }) => values.a } }
    expect((await validate({ a: false, b: '' }, rules)).valid).toBe(true)
    expect((await validate({ a: true, b: '' }, rules)).valid).toBe(false)
  })

  it('answers at once for values that make a backtracking pattern explode', async () => {
    // With exponential or quadratic time these would never finish.
    const hostile = [
      `http://${'aaaaaaaa.'.repeat(200)}!`,
      `${'a.'.repeat(1e6)}@`,
      `${' '.repeat(2e6)}!`,
    ]
    for (const value of hostile) {
      for (const type of ['url', 'email', 'hex']) expect(await errorOf(type, value)).toBeDefined()
      expect(await errorOf({ whitespace: true }, value)).toBeUndefined()
    }
  })
})

describe('validators', () => {
  it.each<[string, FieldRules, string | undefined]>([
    ['resolves false', { validator: async () => false }, 'a is not valid'],
    ['returns nothing', { validator: () => {} }, undefined],
    ['returns a text', () => 'No {label}', 'No {label}'],
    ['returns an error', () => new Error('No'), 'No'],
    ['returns errors', () => [new Error('No'), 'Nor'], 'No'],
    ['resolves with data', { asyncValidator: async () => ({ status: 200 }) }, undefined],
    ['rejects with a text', { asyncValidator: () => Promise.reject('No') }, 'No'],
    ['rejects with a plain error', { asyncValidator: () => Promise.reject(new Error('No')) }, 'No'],
    ['calls back at once', (_rule, _value, done) => done(new Error('No')), 'No'],
    ['calls back later', (_rule, _value, done) => setTimeout(() => done('No')), 'No'],
    [
      'calls back after its promise',
      async (_rule, _value, done) => void setTimeout(() => done('No')),
      'No',
    ],
    ['calls back with an object', (_rule, _value, done) => done({ message: 'No' }), 'No'],
    ['calls back with objects', (_rule, _value, done) => done([{ message: 'No' }]), 'No'],
    ['calls back with a bare object', (_rule, _value, done) => done({} as never), 'a is not valid'],
    ['resolves with a response', async () => ({ message: 'ok' }), undefined],
    ['is debounced', debounce((_rule, _value, done) => done('No'), 1), 'No'],
    ['returns true beside its callback', (_rule, _value, _done) => true, undefined],
    [
      'only resolves',
      { asyncValidator: async (_rule, _value, _done, _source, _options) => {} },
      undefined,
    ],
    ['has a message', { validator: () => 'No', message: 'Mine' }, 'Mine'],
  ])('one that %s', async (_, rules, message) => {
    expect(await errorOf(rules, 'x')).toBe(message)
  })

  it('takes the first of two answers in one call, and names the second', async () => {
    expect(await errorOf((_rule, _value, done) => (done(), done('No')), 'x')).toBeUndefined()
    expect(takeLogged()).toContain('The validator of "a" passed and then failed')
  })

  it('reports a failure that comes after the verdict, and waits for it from then on', async () => {
    const validator = (...args: never[]) => void setTimeout(args[2], 0, 'No')
    const reported = await new Promise((onError) => void errorOf(validator, 'x', { onError }))
    expect(`${reported}`).toContain('The validator of "a" failed after it had passed')
    expect(await errorOf(validator, 'x')).toBe('No')
  })

  it('gets the rule, the value, the values and a signal', async () => {
    const validator = jest.fn()
    await validate({ a: { b: 1 } }, { 'a.b': { validator, params: { p: 1 } } })
    expect(validator.mock.calls[0]).toMatchObject([
      { field: 'b', fullField: 'a.b', params: { p: 1 } },
      1,
      expect.any(Function),
      { a: { b: 1 } },
      { signal: expect.any(AbortSignal) },
    ])
  })

  it('fails one that never calls back, after 10 s or the given limit, and names it', async () => {
    jest.useFakeTimers()
    for (const [options, limit] of [
      [{}, 10_000],
      [{ timeout: 50 }, 50],
    ] as const) {
      const done = jest.fn()
      void errorOf((_rule, _value, _done) => {}, 'x', options).then(done)
      await jest.advanceTimersByTimeAsync(limit - 1)
      expect(done).not.toHaveBeenCalled()
      await jest.advanceTimersByTimeAsync(1)
      expect(done).toHaveBeenCalledWith('a could not be checked. Try again')
      expect(takeLogged()).toContain('The validator of "a" gave no answer')
    }
  })

  const fault = new TypeError('secret')
  const raise = () => {
    throw fault
  }
  it.each<FieldRules>([
    { validator: raise, message: 'Mine' },
    { asyncValidator: async () => raise() },
    { validator: raise, level: 'warning' },
    { transform: raise },
    { when: raise },
    { type: 'object', fields: { b: { when: raise } } },
    { '~standard': { version: 1, validate: raise } },
  ])('a fault never counts as valid, and is reported (%#)', async (rules) => {
    const onError = jest.fn()
    expect(await errorOf(rules, {}, { onError })).toBe('a could not be checked. Try again')
    expect(onError.mock.calls).toEqual([[fault]])
  })

  it('runs an async one only once the others pass, wherever it is listed', async () => {
    const asyncValidator = jest.fn(async () => true)
    await errorOf([{ asyncValidator }, { min: 3 }], 'a')
    await errorOf([{ asyncValidator }, () => false], 'a')
    expect(asyncValidator).not.toHaveBeenCalled()
    await errorOf([{ asyncValidator }, { min: 3, level: 'warning' }], 'a')
    expect(asyncValidator).toHaveBeenCalledTimes(1)
  })
})

describe('results', () => {
  it('has warnings that do not block', async () => {
    expect(
      await validate({ a: 'x' }, { a: { min: 2, level: 'warning', message: 'Short' } }),
    ).toEqual({
      valid: true,
      errors: {},
      warnings: { a: 'Short' },
      issues: [{ path: 'a', message: 'Short', level: 'warning' }],
      values: { a: 'x' },
    })
  })

  it('transforms for later rules and the result, and not the input', async () => {
    const values = { a: ' x ', list: 'a@b.cd , e@f.gh' }
    const trim = (text: string) => text.trim()
    const result = await validate(values, {
      a: [{ transform: trim }, { len: 1 }],
      list: {
        type: 'array',
        transform: (text: string) => text.split(','),
        defaultField: { type: 'email', transform: trim },
      },
    })
    expect(result.values).toEqual({ a: 'x', list: ['a@b.cd', 'e@f.gh'] })
    expect(values.a).toBe(' x ')
  })

  it('checks deep fields, rows and wildcards by their full paths', async () => {
    const { errors } = await validate(
      { home: { city: '' }, away: null, tags: ['a', 1], rows: [{ qty: 1 }, { qty: null }] },
      {
        home: { type: 'object', fields: { city: 'required' } },
        away: { type: 'object', fields: { city: 'required' } },
        tags: { type: 'array', defaultField: 'string', fields: { 0: 'number' } },
        'rows.*.qty': 'required',
      },
      { labels: { 'rows.*.qty': 'Quantity' } },
    )
    expect(errors).toEqual({
      'home.city': 'home.city is required',
      'tags.0': 'tags.0 must be a number',
      'tags.1': 'tags.1 must be text',
      'rows.1.qty': 'Quantity is required',
    })
  })

  it.each([
    [{}, 'a a b b c.x c.y'],
    [{ first: true }, 'a'],
    [{ firstFields: true }, 'a b c.x c.y'],
    [{ firstFields: ['b'] }, 'a a b c.x c.y'],
    [{ keys: ['b'] }, 'b b'],
  ])('stops early with %j', async (options, paths) => {
    const two = [{ min: 2 }, { pattern: /z/ }]
    const rules = { a: two, b: two, c: { fields: { x: 'required', y: 'required' } } }
    const { issues } = await validate({ a: 'x', b: 'x', c: {} }, rules, options)
    expect(issues.map(({ path }) => path).join(' ')).toBe(paths)
  })

  it('stops a deep rule early by its own options', async () => {
    const c = { options: { first: true }, fields: { x: 'required', y: 'required' } }
    expect(Object.keys((await validate({ c: {} }, { c })).errors)).toEqual(['c.x'])
  })
})

describe('slips', () => {
  it('never passes a misspelt rule name, even for a blank value', async () => {
    expect(await errorOf('emial', '')).toBeDefined()
    expect(takeLogged()).toContain('Unknown rule "emial"')
  })

  it.each([
    [{ requird: true }, 'unknown key "requird"'],
    [{ trigger: 'blurr' }, 'unknown trigger "blurr"'],
    [{ level: 'warn' }, 'unknown level "warn"'],
  ])('names the slip in %j', async (rule, text) => {
    await errorOf(rule as never, 'x')
    expect(takeLogged()).toContain(text)
  })

  it.each(['emial', 'emal', 'emaill', 'emeil'])('names the rule key %s', async (key) => {
    await validate({ email: 'x' }, { [key]: 'email', absent: 'email' } as never)
    expect(takeLogged()).toBe(
      `[Mortise] The rule key "${key}" is not in the values. Is it "email"?`,
    )
  })
})
