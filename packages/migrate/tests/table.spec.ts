// Holds the table of differences against both libraries, so that it cannot go stale.
import { readdirSync, readFileSync } from 'node:fs'
// The bundle, since Jest cannot require one of Element's dependencies.
import * as Element from 'element-plus/dist/index.full.js'
import released from '../../../tests/api/released.json'
import { camel, elementName, kebab, ours } from '../src/names'
import {
  BRIDGED,
  COMPONENTS,
  EXPORTS,
  LACKING,
  listOf,
  LOCALES,
  SELECTORS,
  SHADES,
  TOKENS,
} from '../src/table'

const api = new Set(Object.values(released).flat())
const theirs = Element as unknown as Record<string, { props?: object; emits?: object }>
const keysOf = (names: object = {}) =>
  (Array.isArray(names) ? names : Object.keys(names)).map(kebab)

const sourceOf = (pattern: RegExp) =>
  (readdirSync('packages') as string[])
    .filter((id) => id !== 'migrate')
    .flatMap((id) => readdirSync(`packages/${id}/src`).map((file) => `packages/${id}/src/${file}`))
    .filter((path) => pattern.test(path))
    .map((path) => readFileSync(path, 'utf8'))
    .join('\n')

/** These reach the element or the inner input by themselves. */
const NATIVE =
  /^(aria-.*|@?(class|style|id|name|role|label|controls|tabindex|placeholder|autocomplete|autofocus|inputmode|form|min|max|step|minlength|loading|crossorigin|referrerpolicy)|@(focus|blur|click|keydown|mouse\w+|pointer\w+|composition\w+))$/

/** Element's components share definitions, and so take props that do nothing or are for its own use. */
const INHERITED: Record<string, RegExp> = {
  autocomplete: /./,
  'checkbox-button': /^(indeterminate|border)$/,
  'date-picker': /^(is-range|save-on-blur)$/,
  drawer: /^(center|align-center|draggable|fullscreen|top)$/,
  'dropdown-item': /^text-value$/,
  'dropdown-menu': /^on-keydown$/,
  option: /^created$/,
  popover: /./,
  'radio-button': /^model-value$/,
  scrollbar: /^distance$/,
  space: /^prefix-cls$/,
  table: /^(width|class-name)$/,
  'time-picker':
    /^(type|default-time|disabled-date|cell-class-name|shortcuts|unlink-panels|single-panel|show-.*|@calendar-change|@panel-change)$/,
  tooltip:
    /^(on-.*|@?open|@close|class-name|pure|focus-on-show|trapping|reference-el|trigger-target-el|stop-popper-mouse-event|loop)$/,
  'tree-select':
    /^(automatic-dropdown|debounce|default-first-option|reserve-keyword|remote-show-suffix|options)$/,
}

describe.each([...COMPONENTS])('%s', (tag, difference) => {
  const name = ours(elementName(tag))
  const { needless, cosmetic, stays, lacks = {}, renamed = {}, defaults = [], members } = difference
  const gaps = listOf(
    [needless, cosmetic, stays, ...Object.keys({ ...lacks, ...renamed })].join(' '),
  )
  const has = (item: string) => {
    const [key, value] = item.replace(/^[@#]/, '').split('=')
    const kind = { '@': 'event', '#': 'slot' }[item[0]] ?? 'prop'
    const suffix = value ? ` = ${value}` : ''
    const asListener =
      kind === 'prop' && key.startsWith('on-') && api.has(`${name} event ${key.slice(3)}`)
    return (
      asListener || [key, camel(key)].some((each) => api.has(`${name} ${kind} ${each}${suffix}`))
    )
  }

  it('lists only what Mortise lacks, and writes only what it has', () => {
    expect(api).toContain(`${name} is a value`)
    expect(gaps.filter(has)).toEqual([])
    const written = [...defaults.map(({ prop }) => prop), ...Object.values(renamed)]
    expect(written.filter((each) => !has(each))).toEqual([])
    expect(
      listOf(members).filter((each) => !api.has(`${name} exposes ${each.split('.')[0]}`)),
    ).toEqual([])
  })

  it('accounts for every prop and event of Element’s', () => {
    const { props, emits } = theirs[elementName(tag)]
    const all = [...keysOf(props), ...keysOf(emits).map((event) => `@${event}`)]
    const isKnown = (item: string) =>
      has(item) || gaps.includes(item) || NATIVE.test(item) || INHERITED[tag]?.test(item)
    expect(all.filter((item) => !isKnown(item))).toEqual([])
  })
})

it('names only exports, locales, tokens and classes that exist', () => {
  const isExported = (name: string) => api.has(`${name} is a type`) || api.has(`${name} is a value`)
  expect(Object.values(EXPORTS).filter((name) => !isExported(name))).toEqual([])
  expect(LACKING.filter((tag) => isExported(ours(elementName(tag))))).toEqual([])
  expect(readdirSync('packages/ui/src/locale').sort()).toEqual(
    Object.values(LOCALES)
      .map((tag) => `${tag}.ts`)
      .sort(),
  )
  const words = new Set(sourceOf(/\.(css|vue|ts)$/).match(/(--)?mt-[\w-]+/g))
  const classes = Object.values(SELECTORS).flatMap((selector) => selector.match(/mt-[\w-]+/g) ?? [])
  const tokens = Object.values(TOKENS).map((token) => `--mt-${token}`)
  expect([...classes, ...tokens].filter((word) => !words.has(word))).toEqual([])
})

it('knows which variables the bridge defines', () => {
  const defined: string[] = sourceOf(/element-bridge.*variables/).match(/(?<=--el-)[\w-]+(?=:)/g)!
  expect(defined.filter((name) => !SHADES.test(name) && !(name in TOKENS)).sort()).toEqual(
    [...BRIDGED].sort(),
  )
})
