/** @jest-environment node */
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { Leaf, Look } from '@mortise/design'
import { sample } from '../../../scripts/catalog/sample'
import { evaluate } from '../src/evaluate'
import { candidatesOf, CLOSE, createMatcher } from '../src/match'
import { button, card } from './components'

const changed = (look: Look, change: (leaf: Leaf) => Partial<Leaf>): Look => ({
  ...look,
  leaves: look.leaves.map((leaf) => ({ ...leaf, ...change(leaf) })),
})
const plus = (look: Look, ...more: Leaf[]): Look => ({ ...look, leaves: [...look.leaves, ...more] })

const list = (rows: number): Look => ({
  width: 300,
  height: rows * 40,
  leaves: Array.from({ length: rows }, (_, at): Leaf[] => [
    { kind: 'icon', x: 0, y: at * 40 + 8, width: 24, height: 24, color: '#007700' },
    {
      kind: 'text',
      x: 32,
      y: at * 40 + 10,
      width: 200,
      height: 20,
      color: '#222222',
      fontSize: 16,
    },
    { kind: 'box', x: 0, y: at * 40 + 39, width: 300, height: 1, color: '#dddddd' },
  ]).flat(),
})

const matcher = createMatcher(
  [
    { item: 'button', looks: [button('#cc0000'), button()] },
    { item: 'card', looks: [card] },
    { item: 'list', looks: [list(3)] },
  ].flatMap(candidatesOf),
)
const best = (look: Look) => matcher.rank(look, { limit: 1 })[0]

it('gives the same look a full score, with its variant and the reason', () => {
  expect(best(button())).toEqual({
    item: 'button',
    variant: 1,
    score: expect.closeTo(1),
    reason: 'Of 2 parts, it has 2: 2 in place, 2 in style too',
  })
})

it.each<[string, string, Look]>([
  ['other words', 'card', changed(card, ({ kind }) => (kind === 'text' ? { width: 60 } : {}))],
  ['more width', 'card', changed(card, ({ kind }) => (kind === 'text' ? {} : { width: 500 }))],
  ['room around it', 'card', changed(card, ({ x, y }) => ({ x: x + 90, y: y + 90 }))],
  [
    'a badge',
    'card',
    plus(card, { kind: 'box', x: 250, y: 8, width: 40, height: 20, color: '#ff0000' }),
  ],
  ['more rows', 'list', list(5)],
  [
    'twice the size',
    'card',
    changed(card, ({ x, y, width, height, fontSize }) => ({
      x: x * 2,
      y: y * 2,
      width: width * 2,
      height: height * 2,
      fontSize: fontSize && fontSize * 2,
    })),
  ],
])('is not put off by %s', (_, item, look) => {
  expect(best(look).item).toBe(item)
  expect(best(look).score).toBeGreaterThan(0.8)
})

it('does not count what cannot be seen', () => {
  const [surface] = button().leaves
  const behind = [
    { ...surface, width: 400, color: '#ffffff' },
    { ...card.leaves[2], y: 4, width: 9 },
  ]
  expect(best({ ...button(), leaves: [...behind, surface, ...button().leaves] }).score).toBeCloseTo(
    1,
  )
})

it('finds nothing close to something else', () => {
  const bars = [0, 1, 2, 3].map((at): Leaf => ({
    kind: 'box',
    x: at * 40,
    y: at * 30,
    width: 30,
    height: 200 - at * 30,
    color: '#ff8800',
  }))
  expect(best({ width: 150, height: 200, leaves: bars }).score).toBeLessThan(CLOSE)
  expect(matcher.rank({ width: 1, height: 1, leaves: [] }, { limit: 1 })[0].score).toBe(0)
})

it('puts a component before the wrapper that it fills', () => {
  const both = [
    { item: 'wrapper', looks: [{ ...card, slotted: 1 }] },
    { item: 'card', looks: [card] },
  ]
  expect(createMatcher(both.flatMap(candidatesOf)).rank(card, { limit: 1 })[0].item).toBe('card')
})

it('finds one among more than it reads', () => {
  const many = Array.from({ length: 3000 }, (_, item) => ({
    item,
    looks: [item === 2500 ? card : list(1 + (item % 9))],
  }))
  expect(createMatcher(many.flatMap(candidatesOf)).rank(card, { limit: 1 })[0].item).toBe(2500)
})

it('measures labelled regions beside the baselines, and names a bad label', () => {
  const folder = mkdtempSync(join(tmpdir(), 'labels-'))
  const stored = Object.entries({ Button: button(), Card: card }).map(([name, look]) => ({
    item: { id: name, name, project: 'shop' },
    looks: [look],
  }))
  function measure(...labels: object[]) {
    writeFileSync(
      join(folder, 'labels.json'),
      JSON.stringify(labels.map((each) => ({ file: 'sample.json', ...each }))),
    )
    return evaluate(folder, stored)
  }
  try {
    writeFileSync(join(folder, 'sample.json'), JSON.stringify(sample))
    const part = {
      page: sample.document.children[0].name,
      region: { x: 860, y: 15, width: 160, height: 55 },
    }
    expect(
      measure({ ...part, components: ['Button'] }, { ...part, components: ['Card'] }),
    ).toMatchObject({
      labels: 2,
      methods: { catalogue: { top1: 0.5, top5: 1 }, 'size alone': { top1: 0.5 } },
      misses: [{ rank: 2, first: 'Button' }],
    })
    expect(() => measure({ layer: 'gone', components: [] })).toThrow(/Label 1 .* names a layer/)
  } finally {
    rmSync(folder, { recursive: true })
  }
})
