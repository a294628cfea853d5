import { toNumber, toText } from './values'

export const isBlank = (value: unknown): boolean => (value ?? '') === '' || Number.isNaN(value)

/** A number where the value is one, so that `10.25` comes before `10.5`. Else its text. */
export function sortValue(value: unknown): number | string {
  const number = value instanceof Date ? +value : toNumber(value)
  return isBlank(value) ? '' : Number.isNaN(number) ? toText(value) : number
}

/** Numbers come before texts, and blanks come last in either direction. */
export function compareValues(
  a: number | string,
  b: number | string,
  collator: Intl.Collator,
  direction: number,
): number {
  if (a === '' || b === '') return +(a === '') - +(b === '')
  if (typeof a !== typeof b) return typeof a === 'number' ? -direction : direction
  return direction * (typeof a === 'number' ? a - +b : collator.compare(a, b as string))
}
