import { acrossLikeness, downLikeness, kindLikeness, ratioOf, styleLikeness } from './likeness'
import type { Part, Prepared } from './prepare'

/** What a part earns that has no partner, but is like another's: one more row of a list. */
const REPEAT = 0.6
const LEAST = 0.12

interface Pair {
  a: number
  b: number
  likeness: number
  place: number
  style: number
}

export interface Comparison {
  score: number
  pairs: Pair[]
}

const shareOf = (parts: Part[], earned: Float32Array): number =>
  parts.reduce((sum, { weight }, at) => sum + weight * earned[at], 0) /
  parts.reduce((sum, { weight }) => sum + weight, 0)

/** Gives each part at most one partner, the most alike first, and scores what each side earned. */
export function compare(one: Prepared, other: Prepared): Comparison {
  const [ones, others] = [one, other].map(({ parts }) => new Float32Array(parts.length))
  const possible: Pair[] = []
  one.parts.forEach((part, a) =>
    other.parts.forEach((partner, b) => {
      const kind = kindLikeness(part, partner)
      if (!kind) return
      const style = styleLikeness(part, partner)
      const across = acrossLikeness(part, one, partner, other)
      const down = downLikeness(part, one, partner, other)
      const alike = kind * (0.2 + 0.8 * style)
      const repeated = REPEAT * kind * style ** 2 * Math.max(across, down)
      ones[a] = Math.max(ones[a], repeated)
      others[b] = Math.max(others[b], repeated)
      const likeness = alike * (0.25 + 0.75 * across * down)
      if (likeness > LEAST) possible.push({ a, b, likeness, place: across * down, style })
    }),
  )

  const [takenA, takenB] = [new Uint8Array(ones.length), new Uint8Array(others.length)]
  const pairs: Pair[] = []
  for (const pair of possible.sort((x, y) => y.likeness - x.likeness)) {
    const { a, b, likeness } = pair
    if (takenA[a] || takenB[b]) continue
    takenA[a] = takenB[b] = 1
    ones[a] = Math.max(ones[a], likeness)
    others[b] = Math.max(others[b], likeness)
    pairs.push(pair)
  }
  if (!pairs.length) return { score: 0, pairs }

  const [found, used] = [shareOf(one.parts, ones), shareOf(other.parts, others)]
  const size = Math.sqrt(ratioOf(one.width, other.width)) * ratioOf(one.height, other.height)
  return { score: ((2 * found * used) / (found + used)) * (0.8 + 0.2 * size), pairs }
}

export function reasonFor({ pairs }: Comparison, design: Prepared, component: Prepared): string {
  const count = (isSo: (pair: Pair) => boolean): number => pairs.filter(isSo).length
  const placed = count(({ place }) => place > 0.5)
  const styled = count(({ place, style }) => place > 0.5 && style > 0.75)
  const extra = component.parts.length - pairs.length
  const all = design.parts.length
  return [
    `Of ${all} ${all === 1 ? 'part' : 'parts'}, it has ${pairs.length}: ${placed} in place, ${styled} in style too`,
    ...(extra ? [`It has ${extra} more`] : []),
  ].join('. ')
}
