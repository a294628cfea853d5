import type { Item } from './items'

/** Letters that Unicode does not split into a base and an accent. */
const PLAIN: Record<string, string> = {
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ı: 'i',
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ς: 'σ',
}

/** Text as it is compared: lower case, with no accents, and with the marks of a plain keyboard. */
export const fold = (text: string): string =>
  text
    .replace(/[‘’‚ʻʼ`´′]/g, "'")
    .replace(/[“”„«»]/g, '"')
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f\u064b-\u065f]/g, '')
    .replace(/[øłđıßæœς]/g, (letter) => PLAIN[letter])
    .replace(/[\u2010-\u2015\u2212]/g, '-')
    .replace(/(?<=\p{L})-(?=\p{L}|$)|\s+/gu, ' ')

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
