import type { Look } from '@mortise/design'
import type { Variant } from '@mortise/harvest'

const MOST = 8

const isNear = (a: number, b: number): boolean => Math.abs(a - b) <= Math.max(4, a * 0.1)
const paintOf = ({ leaves }: Look): string =>
  leaves.map(({ kind, color, borderColor }) => `${kind}${color}${borderColor}`).join()

/** Other words in the same places make no other variant. */
const isAlike = (a: Look, b: Look): boolean =>
  isNear(a.width, b.width) && isNear(a.height, b.height) && paintOf(a) === paintOf(b)

/** What was just seen takes the place of what was seen on its route before. */
export function mergeVariants(stored: Variant[], seen: Variant[]): Variant[] {
  const routes = new Set(seen.map(({ route }) => route))
  const kept: Variant[] = []
  for (const variant of [...seen, ...stored.filter(({ route }) => !routes.has(route))])
    if (kept.length < MOST && !kept.some(({ look }) => isAlike(look, variant.look)))
      kept.push(variant)
  // The first is its picture in a list, and should not change with each page that is visited.
  return kept.sort((a, b) => +stored.includes(b) - +stored.includes(a))
}
