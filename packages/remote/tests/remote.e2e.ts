import { createHash } from 'node:crypto'
import { join } from 'node:path'
import { expect, test, type Page } from '@playwright/test'
import sirv from 'sirv'
import { build } from 'vite'
import { serve, type Served } from '../../../tests/support/serve'

const styled = (color: string) =>
  `<template><p>${color}</p></template><style scoped>p { color: ${color} }</style>`
const says = (text: string) => `export default () => ${JSON.stringify(text)}`

const FILES: Record<string, string> = {
  '/Counter.vue': `<script setup lang="ts">
    import { currency } from 'shop'
    import Red from './a/Text.vue'
    import { next, type Props } from './count'
    const { label = 'Count' } = defineProps<Props>()
    const model = defineModel<number>()
    const size: string = '21px'
    </script>
    <template>
      <button type="button" @click="model = next(model!)">{{ label }} {{ model }} {{ currency }} <slot name="unit" :many="model! > 1" /></button><Red />
    </template>
    <style scoped>button { font-size: v-bind(size); background: url(a.png) }</style>`,
  '/count.ts':
    'export interface Props { label?: string }\nexport const next = (count: number): number => count + 1',
  '/a/Text.vue': styled('red'),
  '/b/Text.vue': styled('blue'),
  '/built.js': `import { defineAsyncComponent as later, h } from "vue"; import data from './data.json' with { type: 'json' }
    const Inner = later(() => import('./b/' + 'Text.vue'))
    export default { inheritAttrs: false, render: () => h('h1', [data.name, import.meta.url.slice(-8), h(Inner)]) }`,
  '/built.css': 'h1 { letter-spacing: 3px }',
  '/data.json': '{ "name": "Oak " }',
  '/plain.js': says('Plain'),
  '/outer.js': 'export { default } from "./plain.js"',
  '/circle.js': 'import "./circle.js"',
  '/none.js': 'export const a = 1',
  '/bare.js': 'import "lodash"',
  '/stuck.js': 'await new Promise(() => {})',
  '/Bad.vue': '<template>\n<p></template>',
  '/Sass.vue': '<template><p /></template><style lang="scss">p { a: b }</style>',
}

let [own, other] = [] as Served[]
let asked: string[]

test.describe.configure({ mode: 'default' })

// eslint-disable-next-line no-empty-pattern -- Playwright reads its fixtures from this pattern
test.beforeAll(async ({}, info) => {
  const outDir = info.outputPath('page')
  await build({
    root: join(import.meta.dirname, 'page'),
    configFile: false,
    logLevel: 'error',
    build: { outDir, minify: false },
  })
  const page = sirv(outDir)
  const start = (name: string) =>
    serve((request, response) => {
      const url = new URL(request.url!, 'http://a')
      asked.push(name + url.pathname)
      response.setHeader('content-security-policy', `script-src 'self' blob:; style-src 'self'`)
      response.setHeader('access-control-allow-origin', '*')
      if (url.searchParams.has('to'))
        response.writeHead(302, { location: url.searchParams.get('to')! }).end()
      else if (url.pathname in FILES) response.end(FILES[url.pathname])
      else if (url.pathname !== '/slow.js') page(request, response)
    })
  ;[own, other] = [await start(''), await start('other')]
  FILES['/imports-other.js'] = `export { default } from '${other.url}/plain.js'`
  FILES['/later-other.js'] = `export default (await import('${other.url}/plain.js')).default`
})
test.afterAll(() => [own, other].forEach((each) => each.close()))
test.beforeEach(() => void (asked = []))

const set = (page: Page, change: object) =>
  page.evaluate(`Object.assign(state, ${JSON.stringify(change)}), 0`)
const sheets = (page: Page) => page.evaluate('document.adoptedStyleSheets.length')

async function failureOf(page: Page, props: object): Promise<string> {
  await set(page, { remotes: [props], heard: [] })
  await expect.poll(() => page.evaluate('state.heard.length')).toBeTruthy()
  return page.evaluate('state.heard[0]')
}

test('a .vue file gets props, a model and slots, and its styles come and go with it', async ({
  page,
}) => {
  const errors: unknown[] = []
  page.on('pageerror', (error) => errors.push(error))
  await page.goto(own.url)
  await set(page, {
    remotes: [
      { src: '/Counter.vue' },
      { src: '/Counter.vue', label: 'Other' },
      { src: '/b/Text.vue' },
    ],
  })
  await page.getByRole('button', { name: 'Count 1 EUR board' }).click()
  await expect(page.getByRole('button', { name: 'Other 2 EUR boards' })).toHaveCSS(
    'font-size',
    '21px',
  )
  await expect(page.getByText('red').first()).toHaveCSS('color', 'rgb(255, 0, 0)')
  await expect(page.getByText('blue')).toHaveCSS('color', 'rgb(0, 0, 255)')
  await set(page, { remotes: [{ src: '/Counter.vue' }] })
  expect(await sheets(page)).toBe(2)
  await set(page, { remotes: [] })
  expect(await sheets(page)).toBe(0)

  await set(page, {
    config: {
      formItemList: [{ type: 'counter', key: 'n', value: 5, props: { src: '/plain.js' } }],
    },
  })
  await page.getByRole('button', { name: 'Count 5' }).click()
  expect(await page.evaluate('state.heard.at(-1).n')).toBe(6)
  expect([asked.filter((path) => /Counter|plain/.test(path)), errors]).toEqual([
    ['/Counter.vue'],
    [],
  ])
})

test('a built module needs no compiler, and can import later', async ({ page }) => {
  await page.goto(own.url)
  await set(page, { remotes: [{ src: '/outer.js' }] })
  await expect(page.getByText('Plain')).toBeVisible()
  expect(asked.join()).not.toMatch(/compile|strip/)
  await set(page, { remotes: [{ src: '/built.js', stylesheet: '/built.css' }] })
  await expect(page.getByRole('heading', { name: 'Oak built.js blue' })).toHaveCSS(
    'letter-spacing',
    '3px',
  )
  await expect(page.getByText('blue')).toHaveCSS('color', 'rgb(0, 0, 255)')
  expect(asked.join()).toMatch(/compile/)
})

test('code comes only from origins that the app lists', async ({ page }) => {
  const ways = [
    `${other.url}/plain.js`,
    '/imports-other.js',
    '/later-other.js',
    `/a.js?to=${other.url}/plain.js`,
  ]
  await page.goto(own.url)
  for (const src of ways) expect(await failureOf(page, { src })).toMatch(/origin/)
  expect(await failureOf(page, { src: `data:text/javascript,${says('Data')}` })).toMatch(
    /never loaded/,
  )
  expect(asked.join()).not.toContain('other/')

  await page.goto(`${own.url}/?origin=${own.url}`)
  expect(await failureOf(page, { src: ways[3] })).toMatch(/not among the origins/)
  await page.goto(`${own.url}/?origin=${other.url}`)
  await set(page, { remotes: ways.map((src) => ({ src })) })
  await expect(page.locator('#app')).toHaveText('Plain'.repeat(4))
})

test('a hash is checked for every file, cached or not', async ({ page }) => {
  const hash = (path: string) =>
    `sha384-${createHash('sha384').update(FILES[path]).digest('base64')}`
  await page.goto(own.url)
  await set(page, { remotes: [{ src: '/outer.js' }] })
  await expect(page.getByText('Plain')).toBeVisible()
  expect(await failureOf(page, { src: '/plain.js', integrity: hash('/outer.js') })).toMatch(
    /differs from its integrity/,
  )
  expect(await failureOf(page, { src: '/plain.js', integrity: 'md5-abc' })).toMatch(
    /no integrity hash, such as/,
  )
  expect(await failureOf(page, { src: '/outer.js', integrity: hash('/outer.js') })).toMatch(
    /plain.js has no integrity/,
  )
  await set(page, {
    remotes: [
      {
        src: '/outer.js',
        integrity: { 'outer.js': hash('/outer.js'), 'plain.js': hash('/plain.js') },
      },
    ],
  })
  await expect(page.getByText('Plain')).toBeVisible()
})

test('a failure names its cause, and another try asks again', async ({ page }) => {
  await page.goto(own.url)
  for (const [src, message] of Object.entries({
    '/circle.js': /in a circle/,
    '/none.js': /no component/,
    '/bare.js': /imports "lodash"/,
    '/Bad.vue': /Bad.vue, line 2: .*end tag/,
    '/Sass.vue': /scss, which needs a build/,
    '/index.html': /a web page/,
    '/late.js': /answered 404/,
  }))
    expect(await failureOf(page, { src })).toMatch(message)
  FILES['/late.js'] = says('At last')
  await page.getByRole('button', { name: 'Try again' }).click()
  await expect(page.getByText('At last')).toBeVisible()

  for (const src of ['/stuck.js', '/slow.js'])
    expect(await failureOf(page, { src, timeout: 200 })).toMatch(/more than 200 ms/)
  FILES['/slow.js'] = says('Quick')
  await set(page, { remotes: [{ src: '/slow.js' }] })
  await page.getByRole('button', { name: 'Try again' }).click()
  await expect(page.getByText('Quick')).toBeVisible()
})
