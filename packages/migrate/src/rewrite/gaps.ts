import { nameOf, nodesOf } from '../read/ast'
import type { Item } from '../read/use'
import type { Source } from '../source'
import { listOf, type Gaps, type Names } from '../table'

/** Its value names something that the file uses nowhere else. Left unused, that would fail a strict build. */
function isOnlyUse(source: Source, { value }: Item): boolean {
  const names = value ? nodesOf(value).flatMap((node) => nameOf(node) ?? []) : []
  return names.some(
    (name) =>
      source.text.split(new RegExp(`(?<![\\w-])${name.replaceAll('$', '\\$')}(?![\\w-])`))
        .length === 3,
  )
}

export function isAmong(names: Names | undefined, { name, text }: Item): boolean {
  const list = listOf(names)
  return list.includes(name) || list.includes(`${name}=${text}`)
}

/** Removes or lists what Mortise lacks. A prop that is switched off asks for nothing. */
export function closeGaps(source: Source, owner: string, gaps: Gaps, items: Item[]): void {
  for (const item of items) {
    const subject = `${owner} ${item.name}`
    const advice = Object.entries(gaps.lacks ?? {}).find(([names]) => isAmong(names, item))?.[1]
    if (isAmong(`${gaps.needless} ${gaps.cosmetic}`, item) && isOnlyUse(source, item))
      source.note(
        item.start,
        'check',
        subject,
        'It does nothing now. Remove it, with the variable that it reads',
      )
    else if (isAmong(gaps.needless, item) || (advice && item.text === 'false')) item.remove()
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
