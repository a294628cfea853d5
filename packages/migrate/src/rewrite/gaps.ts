import type { Item } from '../read/use'
import type { Source } from '../source'
import { listOf, type Gaps, type Names } from '../table'

export function isAmong(names: Names | undefined, { name, text }: Item): boolean {
  const list = listOf(names)
  return list.includes(name) || list.includes(`${name}=${text}`)
}

/** Removes or lists what Mortise lacks. A prop that is switched off asks for nothing. */
export function closeGaps(source: Source, owner: string, gaps: Gaps, items: Item[]): void {
  for (const item of items) {
    const subject = `${owner} ${item.name}`
    const advice = Object.entries(gaps.lacks ?? {}).find(([names]) => isAmong(names, item))?.[1]
    if (isAmong(gaps.needless, item) || (advice && item.text === 'false')) item.remove()
    else if (advice) source.note(item.start, 'edit', subject, advice)
    else if (isAmong(gaps.cosmetic, item)) {
      item.remove()
      source.note(
        item.start,
        'check',
        subject,
        'Removed: Mortise has no such setting. See how it looks',
      )
    }
  }
}
