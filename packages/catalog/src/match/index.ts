// docs/matching.md explains the method.
import type { Look } from '@mortise/design'
import { compare, reasonFor, type Comparison } from './compare'
import { gapTo, OUTLINE, outlineOf } from './outline'
import { prepare, shrunk, type Prepared } from './prepare'

/** From this score on, a component is worth a look. */
export const CLOSE = 0.55
const DUPLICATE = 0.85
/** A button is like every other button, which is no news. */
const LEAST_DUPLICATE_PARTS = 3
const NEIGHBOURS = 200
/** How many pairs of parts one match may compare. The smaller the looks, the more are read. */
const EFFORT = 120_000
const SHORTLIST = { least: 15, most: 1500 }
/** No text of a design at 2x is smaller than this. */
const SMALLEST_TEXT = 10
const DOUBT_OF_SCALE = 0.95
/** What a wrapper loses, whose look is all its user's. */
const WRAPPER = 0.08

export interface Stored<Item> {
  item: Item
  looks: Look[]
}

export interface Ranked<Item> {
  item: Item
  variant: number
  score: number
  reason: string
}

export interface Matcher<Item> {
  /** The best first, each item once. */
  rank(look: Look, options: { limit: number }): Ranked<Item>[]
  duplicates(isApart: (a: Item, b: Item) => boolean): { a: Item; b: Item; score: number }[]
}

export interface Candidate<Item> {
  item: Item
  variant: number
  /** How many variants its item has. */
  among: number
  look: Prepared
  outline: number[]
}

export const candidatesOf = <Item>({ item, looks }: Stored<Item>): Candidate<Item>[] =>
  looks
    .map(prepare)
    .flatMap((look, variant) =>
      look.parts.length
        ? { item, variant, among: looks.length, look, outline: outlineOf(look) }
        : [],
    )

/** Of two that are as good, the one that was seen in more guises is the one that people reuse. */
const byScore = (a: { score: number; among: number }, b: typeof a): number =>
  Math.round(b.score * 1000) - Math.round(a.score * 1000) || b.among - a.among

/** A file does not say whether it was drawn at 1x, 2x or 3x. */
function readingsOf(look: Prepared): Prepared[] {
  const scales = [2, 3].filter((scale) =>
    look.fontSize ? look.fontSize / scale >= SMALLEST_TEXT : scale === 2,
  )
  return [look, ...scales.map((scale) => shrunk(look, scale))]
}

export function createMatcher<Item>(candidates: Candidate<Item>[]): Matcher<Item> {
  const outlines = new Float32Array(candidates.length * OUTLINE)
  candidates.forEach(({ outline }, at) => outlines.set(outline, at * OUTLINE))

  function shortlist(look: Prepared, effort: number): Candidate<Item>[] {
    const outline = outlineOf(look)
    const gaps = new Float32Array(candidates.length).map((_, at) => gapTo(outline, outlines, at))
    const widest = gaps.slice().sort()[SHORTLIST.most] ?? Infinity
    const near: number[] = []
    gaps.forEach((gap, at) => gap <= widest && near.push(at))
    return near
      .sort((a, b) => gaps[a] - gaps[b])
      .slice(0, SHORTLIST.most)
      .map((at) => candidates[at])
      .filter(
        (each, at) =>
          (effort -= each.look.parts.length * look.parts.length) > 0 || at < SHORTLIST.least,
      )
  }

  return {
    rank(given, { limit }) {
      const readings = readingsOf(prepare(given))
      const best = new Map<Item, Candidate<Item> & Comparison>()
      readings.forEach((reading, at) => {
        for (const candidate of shortlist(reading, EFFORT / readings.length)) {
          const { score: plain, pairs } = compare(reading, candidate.look)
          const score =
            plain *
            (at ? DOUBT_OF_SCALE : 1) *
            (1 - WRAPPER * Math.max(0, 2 * candidate.look.slotted - 1))
          if (score > (best.get(candidate.item)?.score ?? -1))
            best.set(candidate.item, { ...candidate, score, pairs })
        }
      })
      return [...best.values()]
        .sort(byScore)
        .slice(0, limit)
        .map((found) => {
          const { item, variant, score, look } = found
          return { item, variant, score, reason: reasonFor(found, readings[0], look) }
        })
    },

    // Looks that are alike have outlines with much the same sum, and so lie near in its order.
    duplicates(isApart) {
      const outlineAt = (at: number): Float32Array =>
        outlines.subarray(at * OUTLINE, (at + 1) * OUTLINE)
      const sums = candidates.map((_, at) => outlineAt(at).reduce((sum, each) => sum + each))
      const order = [...candidates.keys()]
        .filter((at) => candidates[at].look.parts.length >= LEAST_DUPLICATE_PARTS)
        .sort((a, b) => sums[a] - sums[b])
      const places = new Map(candidates.map(({ item }, at) => [item, at]))
      const found = new Map<string, { a: Item; b: Item; score: number }>()
      order.forEach((at, place) => {
        const [one, outline] = [candidates[at], outlineAt(at)]
        const near = order
          .slice(place + 1, place + 1 + NEIGHBOURS)
          .filter(
            (next) =>
              gapTo(outline, outlines, next) < 1.5 && isApart(one.item, candidates[next].item),
          )
          .sort((a, b) => gapTo(outline, outlines, a) - gapTo(outline, outlines, b))
        for (const other of near.slice(0, 5).map((next) => candidates[next])) {
          const { score } = compare(one.look, other.look)
          const key = [places.get(one.item), places.get(other.item)].sort().join()
          if (score >= (found.get(key)?.score ?? DUPLICATE))
            found.set(key, { a: one.item, b: other.item, score })
        }
      })
      return [...found.values()].sort((a, b) => b.score - a.score)
    },
  }
}
