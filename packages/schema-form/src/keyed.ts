import type { ConfigItem } from './core/types'

/** Keys by type and path, so that a field keeps its focus when a new definition moves it. */
export function keyed(items: readonly ConfigItem[] = []): [string, ConfigItem][] {
  const counts = new Map<string, number>()
  return items.map((item) => {
    const name = `${item.type} ${item.key ?? ''}`
    counts.set(name, (counts.get(name) ?? 0) + 1)
    return [`${name} ${counts.get(name)}`, item]
  })
}
