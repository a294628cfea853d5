import { languageTag } from '@mortise/locale/internal'

export interface Notation {
  decimal: string
  group: string
}

/** Longer than any number that can be held exactly, with separators. */
const MAX_LENGTH = 100

/** The digit zero of scripts whose keyboards type their own digits. NFKC covers full-width ones. */
const ZEROS = [0x660, 0x6f0, 0x966, 0x9e6, 0xe50]

const notations: Record<string, Notation> = /* @__PURE__ */ Object.create(null)

export function notationOf(locale: string): Notation {
  if (locale in notations) return notations[locale]
  // Latin digits always: engines differ in what they choose for Arabic, which breaks hydration.
  const format = new Intl.NumberFormat(languageTag(locale), { numberingSystem: 'latn' })
  const parts = format.formatToParts(1234567.5)
  const mark = (name: string): string => parts.find(({ type }) => type === name)?.value ?? ''
  return (notations[locale] = { decimal: mark('decimal'), group: mark('group') })
}

/** Plain notation, with no exponent, of the shortest decimal that means this number. */
export function toPlain(value: number): string {
  const [mantissa, exponent] = Math.abs(value).toExponential().split('e')
  const digits = mantissa.replace('.', '')
  const point = Number(exponent) + 1
  const whole = point > 0 ? digits.slice(0, point).padEnd(point, '0') : '0'
  const fraction = point > 0 ? digits.slice(point) : '0'.repeat(-point) + digits
  return (value < 0 ? '-' : '') + whole + (fraction && `.${fraction}`)
}

/** With no grouping, since an edit in the middle of "1,234" would leave it misplaced. */
export function formatNumber(value: number, { decimal }: Notation, precision = 0): string {
  const [whole, fraction = ''] = toPlain(value).split('.')
  // Never fewer decimals than the model has: what shows is what is submitted.
  const shown = fraction.padEnd(precision, '0')
  return shown ? whole + decimal + shown : whole
}

function normalise(text: string, { decimal }: Notation): string {
  return (
    text
      // Only the full-width forms: NFKC would also read "10²" as 102.
      .replace(/[\uff01-\uff5e]/g, (char) => char.normalize('NFKC'))
      .replace(/\p{Nd}/gu, (digit) => {
        const code = digit.codePointAt(0)!
        const zero = ZEROS.find((each) => code >= each && code < each + 10)
        return zero ? `${code - zero}` : digit
      })
      .replace(/[\u200b-\u200f\u061c\u202a-\u202e\u2066-\u2069]/g, '')
      .replace(/[\u2212\u2013]/g, '-')
      .replace(/\u066b/g, decimal)
      .replace(/\u3002/g, '.')
      .replace(/[\s'\u2019\u066c]/g, ' ')
      .trim()
  )
}

/** Which mark, if any, stands before the fraction. `null` where that cannot be known. */
function decimalMark(body: string, { decimal, group }: Notation): string | undefined | null {
  const marks = body.match(/[., ]/g) ?? []
  const last = marks.at(-1)
  if (!last || last === ' ') return undefined
  // Two kinds of mark explain each other, in any locale.
  if (marks.some((mark) => mark !== last)) return last
  if (marks.length > 1 || last === group) return undefined
  // A foreign mark before three digits, as in "1.234" in French, could be either.
  return last === decimal || !/^[1-9]\d{0,2}.\d{3}$/.test(body) ? last : null
}

/** The number that a text means for sure, or `undefined`. It never guesses. */
export function parseNumber(text: string, notation: Notation): number | undefined {
  if (text.length > MAX_LENGTH) return undefined
  const [, sign, body] = /^([+-]?) ?([\d., ]*)$/.exec(normalise(text, notation)) ?? []
  if (!/\d/.test(body ?? '')) return undefined

  const mark = decimalMark(body, notation)
  if (mark === null) return undefined
  const [whole, fraction = '', ...extra] = mark ? body.split(mark) : [body]
  // Groups of three, or of two before the last, as in India.
  const grouped = /^\d*$|^[1-9]\d{0,2}([., ])(?:\d{3}\1)*\d{3}$|^[1-9]\d?(?:,\d{2})+,\d{3}$/
  if (extra.length || !grouped.test(whole) || !/^\d*$/.test(fraction)) return undefined

  const digits = `${BigInt(whole.replace(/\D/g, ''))}.${fraction}`.replace(/\.?0*$/, '')
  const value = Number(digits)
  // Too many digits would come back as a neighbouring number.
  if (toPlain(value) !== digits) return undefined
  return sign === '-' && value ? -value : value
}
