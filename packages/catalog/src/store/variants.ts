import type { Look } from '@mortise/design'
import type { Variant } from '@mortise/harvest'
import { gapTo, outlineOf } from '../match/outline'
import { prepare } from '../match/prepare'

const MOST = 8

const isNear = (a: number, b: number): boolean => Math.abs(a - b) <= Math.max(4, a * 0.1)
const paintOf = ({ leaves }: Look): string =>
  leaves.map(({ kind, color, borderColor }) => `${kind}${color}${borderColor}`).join()

/** Other words in the same places make no other variant. */
const isAlike = (a: Look, b: Look): boolean =>
  isNear(a.width, b.width) && isNear(a.height, b.height) && paintOf(a) === paintOf(b)

/** Of the two that are most alike, the later goes, until few enough are left. */
function dropMostAlike(variants: Variant[]): void {
  if (variants.length <= MOST) return
  const outlines = variants.map(({ look }) => Float32Array.from(outlineOf(prepare(look))))
  while (variants.length > MOST) {
    const gaps = outlines.map((own, at) =>
      Math.min(...outlines.slice(0, at).map((other) => gapTo(own, other, 0))),
    )
    const at = gaps.lastIndexOf(Math.min(...gaps))
    for (const list of [variants, outlines]) list.splice(at, 1)
  }
}

/** What was just seen takes the place of what was seen on its route before. */
export function mergeVariants(stored: Variant[], seen: Variant[]): Variant[] {
  const routes = new Set(seen.map(({ route }) => route))
  const kept: Variant[] = []
  for (const variant of [...seen, ...stored.filter(({ route }) => !routes.has(route))])
    if (!kept.some(({ look }) => isAlike(look, variant.look))) kept.push(variant)
  dropMostAlike(kept)
  // The first is its picture in a list, and should not change with each page that is visited.
  return kept.sort((a, b) => +stored.includes(b) - +stored.includes(a))
}
