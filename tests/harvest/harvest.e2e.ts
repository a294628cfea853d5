import { expect, test } from '@playwright/test'
import { addComponent } from '../../packages/catalog/src/deliver'
import { scratch } from '../install/registry'
import { serve } from '../support/serve'
import { bareApp, expectSameLook, harvested, pathsOf, write } from './apps'
import { SECRET, shop } from './shop'

test('harvests an app, and an added component looks the same in an empty one', async ({ page }) => {
  let reached = 0
  const outside = await serve((_, response) => response.end(`${++reached}`))
  const signIn = `export default (page) => page.evaluate(() => (localStorage.user = 'ada'))`
  write(scratch(), { 'sign-in.mjs': signIn })
  const { found, problems, log } = await harvested(shop('shop', outside.url), {
    routes: ['/', '#/all', '/shop/#/account'],
    before: scratch('sign-in.mjs'),
  })
  outside.close()
  const { Account, Card, LibBadge, Price } = found

  expect([problems, reached]).toEqual([[], 0])
  expect(log).toContain('Blocked requests to 127.0.0.1')
  expect(Object.keys(found).sort()).toEqual(['Account', 'App', 'Card', 'LibBadge', 'Price'])
  expect(Card).toMatchObject({ project: 'shop', path: 'src/Card.vue' })
  expect(Card.variants.map(({ props }) => props!.tone)).toEqual([
    'navy',
    ...[1, 2, 3, 4, 5, 6, 7, 8, 9].map((at) => `#${at}00`),
  ])
  expect(Price.variants).toHaveLength(1)
  expect(Object.keys(LibBadge)).toEqual(['project', 'name', 'variants'])
  expect(pathsOf(Card)).toEqual([
    'public/stamp.svg',
    'src/Card.vue',
    'src/Later.vue',
    'src/art/dots.svg',
    'src/art/logo.svg',
    'src/harvested-global.css',
    'src/parts/Price.vue',
    'src/texts/en.json',
    'src/types.ts',
  ])
  for (const path of pathsOf(Card).filter((each) => each !== Card.path)) expect(log).toContain(path)
  expect(Account.source!.files.map(({ content }) => atob(content)).join()).not.toContain(SECRET)
  expect(Account.variants[0].props).toEqual({ plan: 'pro' })
  expect(Account.source!.needs).toEqual([
    expect.stringMatching(/\.env.*may hold secrets/),
    expect.stringMatching(/link\.js.*outside the project/),
    'The global component <LibBadge>.',
  ])

  const app = bareApp('empty')
  const { entry, install } = await addComponent(Card, { app })
  expect(install).toEqual({})
  await expectSameLook(page, app, `/${entry}`, Card)
})
