// What the ranking has to beat. Each scores a design's look against a component's.
import type { Leaf, Look } from '@mortise/design'
import { ratioOf } from '../match/likeness'

export const sizeAlone = (a: Look, b: Look): number =>
  ratioOf(a.width, b.width) * ratioOf(a.height, b.height)

/** Of the width. */
const SAME_PLACE = 0.1

/** Leaves, their offsets from the centre at one width, and the shares that agree in kind, place and style. */
export function fourSteps(a: Look, b: Look): number {
  const offsetOf = ({ x, y, width, height }: Leaf, look: Look): number[] => [
    (x + width / 2 - look.width / 2) / look.width,
    (y + height / 2 - look.height / 2) / look.width,
  ]
  const inKind = (one: Leaf, other: Leaf): boolean => one.kind === other.kind
  const inPlace = (one: Leaf, other: Leaf): boolean => {
    if (!inKind(one, other)) return false
    const [[x, y], [otherX, otherY]] = [offsetOf(one, a), offsetOf(other, b)]
    return Math.hypot(x - otherX, y - otherY) <= SAME_PLACE
  }
  const inStyle = (one: Leaf, other: Leaf): boolean =>
    one.color === other.color &&
    Math.abs((one.fontSize ?? 0) - (other.fontSize ?? 0)) <= 1.5 &&
    inPlace(one, other)

  const shares = [inKind, inPlace, inStyle].map((agree) => {
    const free = [...b.leaves]
    for (const leaf of a.leaves) {
      const at = free.findIndex((other) => agree(leaf, other))
      if (at >= 0) free.splice(at, 1)
    }
    return (2 * (b.leaves.length - free.length)) / (a.leaves.length + b.leaves.length)
  })
  return (shares[0] + shares[1] + shares[2]) / 3
}
