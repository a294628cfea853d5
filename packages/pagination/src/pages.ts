/** The first and the last page, and those around the current one. A gap says which way it leads. */
export function pagesAround(
  page: number,
  count: number,
  most: number,
): (number | 'back' | 'forward')[] {
  const inner = Math.max(0, Math.min(most - 2, count - 2))
  const from = Math.max(2, Math.min(page - (inner >> 1), count - inner))
  return [
    1,
    ...(from > 2 ? (['back'] as const) : []),
    ...Array.from({ length: inner }, (_, at) => from + at),
    ...(from + inner < count ? (['forward'] as const) : []),
    ...(count > 1 ? [count] : []),
  ]
}

/** Addresses and servers give numbers as text. */
export function toCount(value: unknown): number {
  const count = Math.floor(Number(value))
  return Number.isFinite(count) && count > 0 ? count : 0
}
