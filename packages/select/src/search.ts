import { fold } from '@mortise/list/internal'
import type { Item } from './items'

export const foldedLabel = (item: Item): string => (item.folded ??= fold(item.label))

/** The option that a whole text names, by its label or else by its value. */
export function findNamed(items: readonly Item[], text: string): Item | undefined {
  const wanted = fold(text.trim())
  const enabled = items.filter(({ disabled }) => !disabled)
  return (
    enabled.find((item) => foldedLabel(item) === wanted) ??
    enabled.find(({ value }) => typeof value !== 'object' && fold(String(value)) === wanted)
  )
}
