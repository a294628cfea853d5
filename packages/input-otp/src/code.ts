import type { InputOtpProps } from './types'

type Characters = NonNullable<InputOtpProps['characters']>

const ALLOWED: Record<Characters, RegExp> = {
  digits: /^\d*$/,
  letters: /^[a-z]*$/i,
  alphanumeric: /^[a-z\d]*$/i,
}

/** Spaces, dashes, and the unseen marks that come along from right-to-left text. */
const SEPARATORS = /[\s\p{Pd}\p{Cf}ー−]/gu

/** Turns full-width, Arabic and Persian characters into plain ones. */
const toPlain = (text: string): string =>
  text.normalize('NFKC').replace(/[٠-٩۰-۹]/g, (digit) => `${digit.charCodeAt(0) % 16}`)

export const tidy = (text: string): string => toPlain(text).replace(SEPARATORS, '')

export const isMadeOf = (text: string, characters: Characters): boolean =>
  ALLOWED[characters].test(text)

/** The whole code in a text, which for digits may be a message that holds just one such number. */
export function findCode(text: string, length: number, characters: Characters): string | undefined {
  const numbers = characters === 'digits' ? toPlain(text).match(/\d+(?:[ -]\d+)*/g) : null
  const codes = new Set(
    [text, ...(numbers ?? [])]
      .map(tidy)
      .filter((each) => each.length === length && isMadeOf(each, characters)),
  )
  return codes.size === 1 ? [...codes][0] : undefined
}

export type Edit = { code: string; caret: number } | { refusal: Characters | 'tooLong' }

/** What becomes of an input's text, into which `inserted` was just put. */
export function readEdit(
  { value, selectionEnd }: HTMLInputElement,
  inserted: string,
  length: number,
  characters: Characters,
): Edit {
  const whole = findCode(inserted, length, characters)
  if (whole) return { code: whole, caret: length }
  if (!isMadeOf(tidy(inserted), characters)) return { refusal: characters }
  const before = tidy(value.slice(0, selectionEnd!))
  const after = tidy(value.slice(selectionEnd!))
  if (inserted && before.length > length) return { refusal: 'tooLong' }
  // In a full code, typing goes over what follows.
  const excess = inserted ? Math.max(0, before.length + after.length - length) : 0
  return { code: before + after.slice(excess), caret: before.length }
}
