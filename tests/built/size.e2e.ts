import { readFileSync } from 'node:fs'
import { expect, test } from '@playwright/test'
import { importsOf, LOGIN_FORM, sizeOf } from '../../scripts/size'
import { findPackages, isTool } from '../../scripts/workspace'

/** In gzipped bytes, with all that a package brings but Vue. */
const budgets: Record<string, number> = JSON.parse(readFileSync('tests/built/budgets.json', 'utf8'))

for (const { id, manifest, hasStyle } of findPackages().filter((pkg) => !isTool(pkg))) {
  test(`${id} keeps its budget`, async () => {
    const style = hasStyle ? `import '${manifest.name}/style'` : ''
    const size = await sizeOf(`export * from '${manifest.name}'; ${style}`)
    expect(size).toBeGreaterThan(0)
    expect(size).toBeLessThanOrEqual(budgets[id] ?? budgets['a new package'])
  })
}

test('the login form keeps its budget', async () => {
  expect(await sizeOf(LOGIN_FORM)).toBeLessThanOrEqual(budgets['the login form'])
})

test('a JSON form leaves its pickers until it needs one', async () => {
  const size = await sizeOf(importsOf('schema-form'), '.', { isOnlyAtStart: true })
  expect(size).toBeLessThanOrEqual(budgets['a JSON form, at the start'])
})

test('an icon brings no glyph that it does not use', async () => {
  const [none, all] = [
    await sizeOf(importsOf('icon')),
    await sizeOf(`export * from '@mortise/icon'; import '@mortise/icon/style'`),
  ]
  expect(all - none).toBeGreaterThan(300)
})
