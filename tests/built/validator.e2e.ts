import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { expect, test } from '@playwright/test'
import { buildSync } from 'esbuild'
import fc from 'fast-check'
import { rule, value } from '../../packages/validator/tests/arbitraries'

const require = createRequire(import.meta.url)
const DIST = '../../packages/validator/dist'

test('the built validator answers as its source does with all of async-validator', async () => {
  const outfile = test.info().outputPath('whole.cjs')
  const entryPoints = ['packages/validator/src/index.ts']
  buildSync({ entryPoints, outfile, bundle: true, format: 'cjs' })
  expect(readFileSync(outfile, 'utf8')).toContain('Cannot configure a schema')
  const whole = require(outfile)
  const builds = [await import(`${DIST}/es/index.js`), require(`${DIST}/cjs/index.cjs`)]

  const messages = new Set<string>()
  for (const [rules, a] of fc.sample(fc.tuple(rule, value), { seed: 2026, numRuns: 3000 })) {
    const { issues } = await whole.validate({ a }, { a: rules })
    for (const { validate } of builds) {
      // Playwright would record each `expect` as a step, which takes seconds for thousands.
      assert.deepEqual((await validate({ a }, { a: rules })).issues, issues)
    }
    for (const { message } of issues) messages.add(message)
  }
  expect(messages.size).toBeGreaterThan(50)
})

test('the built validator holds the checks of async-validator alone, with their licence', () => {
  for (const [format, file] of Object.entries({ es: 'result.js', cjs: 'result.cjs' })) {
    const read = (path: string) => readFileSync(`packages/validator/dist/${format}/${path}`, 'utf8')
    expect(read(`shared/${file}`)).toContain('getYear')
    expect(read(`shared/${file}`)).not.toContain('Cannot configure a schema')
    expect(read('licences.txt')).toMatch(/^async-validator\n\nThe MIT License/)
  }
})
