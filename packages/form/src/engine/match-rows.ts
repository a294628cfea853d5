interface Row {
  row?: { item: unknown }
}

/** Finds each item's earlier row after an array was changed by the app's own code. */
export function matchRows<R extends Row>(
  known: readonly R[],
  items: readonly unknown[],
): { matched: (R | undefined)[]; gone: Set<R> } {
  const matched: (R | undefined)[] = []
  const gone = new Set(known)
  const take = (at: number, row: R | undefined): void => {
    if (row && gone.delete(row)) matched[at] = row
  }

  // Equal values that did not move, so that an edit in a list of texts swaps no rows.
  if (known.length === items.length) {
    items.forEach((item, at) => Object.is(known[at].row!.item, item) && take(at, known[at]))
  }

  const byItem = new Map<unknown, R[]>()
  for (const row of [...gone].reverse()) {
    const { item } = row.row!
    if (!byItem.get(item)?.push(row)) byItem.set(item, [row])
  }
  items.forEach((item, at) => matched[at] || take(at, byItem.get(item)?.pop()))

  // What is left was replaced where it stood: an edited text, or a changed copy of an object.
  items.forEach((_, at) => matched[at] || take(at, known[at]))
  return { matched, gone }
}
