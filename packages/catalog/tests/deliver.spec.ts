/** @jest-environment node */
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { HarvestedComponent } from '@mortise/harvest'
import { addComponent, publishComponent } from '../src/deliver'
import { bundle } from '../src/deliver/bundle'
import { unpack } from '../src/deliver/files'

function card(more: Record<string, string> = {}, dependencies = {}): HarvestedComponent {
  const texts = { 'src/Card.vue': '<template><p /></template>', ...more }
  const files = Object.entries(texts).map(([path, text]) => ({ path, content: btoa(text) }))
  const source = { files, dependencies, needs: ['A store.'] }
  return { project: 'shop', name: 'Card', path: 'src/Card.vue', source, variants: [] }
}

let app: string
const listing = () => readdirSync(app, { recursive: true }).sort()
beforeEach(() => {
  app = mkdtempSync(join(tmpdir(), 'deliver-'))
  writeFileSync(join(app, 'package.json'), '{ "dependencies": { "vue": "^3" } }')
})
afterEach(() => rmSync(app, { recursive: true }))

it('adds a component once, and says what is still to do', async () => {
  expect(await addComponent(card({}, { vue: '^3', pinia: '^3' }), { app, into: 'ui' })).toEqual({
    written: ['ui/Card.vue', 'ui/index.js'],
    entry: 'ui/index.js',
    install: { pinia: '^3' },
    needs: ['A store.'],
  })
  const before = listing()
  const changed = card({ 'src/Card.vue': 'other', 'src/a.js': '' })
  await expect(addComponent(changed, { app, into: 'ui' })).rejects.toThrow('ui/Card.vue exists')
  expect(listing()).toEqual(before)
  expect(readFileSync(join(app, 'ui/Card.vue'), 'utf8')).toContain('<template>')
})

it.each(['../x', 'src/../../x', '/x', 'C:/x', 'a\\..\\x', '.git/config', '.env', 'a/.. /x'])(
  'refuses the stored path %s',
  async (path) => {
    await expect(addComponent(card({ [path]: '' }), { app })).rejects.toThrow('not allowed')
    expect(listing()).toEqual(['package.json'])
  },
)

it('writes nothing through a link, outside the app, or when a write fails midway', async () => {
  mkdirSync(join(app, 'real'))
  symlinkSync(join(app, 'real'), join(app, 'link'), 'junction')
  await expect(addComponent(card(), { app, into: 'link' })).rejects.toThrow('symbolic link')
  await expect(addComponent(card(), { app, into: '../x' })).rejects.toThrow('outside the app')
  await expect(addComponent(card({ 'src/a': '', 'src/a/b': '' }), { app })).rejects.toThrow(
    'Nothing',
  )
  await expect(addComponent(card({}, { a: 'file:..' }), { app })).rejects.toThrow('dependency')
  await expect(addComponent({ ...card(), path: undefined }, { app })).rejects.toThrow('library')
  expect(listing()).toEqual(['link', 'package.json', 'real'])
})

it('builds a package from the stored files alone', async () => {
  const build = (vue: string) =>
    bundle(
      unpack(
        card({
          'src/Card.vue': vue,
          'src/types.ts': 'export interface P { tone: string }',
          'src/a.svg': '<svg/>',
        }),
      ),
      'card',
    )
  const { js, css } = await build(`<script setup lang="ts">import type { P } from './types'
    defineProps<P>()</script><template><img src="./a.svg"></template><style scoped>img { top: 0 }</style>`)
  expect(js).toMatch(/data:image\/svg[^]*tone/)
  expect(js).toContain(css.match(/data-v-\w+/)![0])
  const local = JSON.stringify(join(app, 'package.json').replace(/^\w:/, '').replaceAll('\\', '/'))
  await expect(build(`<script setup>import ${local}</script>`)).rejects.toThrow('not packed')
  await expect(
    build(`<template /><style>@import ${local};</style><script>export default {}</script>`),
  ).rejects.toThrow('not packed')
  await expect(publishComponent(card(), { registry: '' })).rejects.toThrow('Give the registry')
})
