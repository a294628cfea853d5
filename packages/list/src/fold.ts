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
