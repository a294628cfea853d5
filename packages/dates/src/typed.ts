// Reads what people type. It never guesses, and never moves a day that does not exist.
import { monthNames, periodNames } from './language'
import { hourOf, lettersOf, readPattern } from './pattern'
import type { Kind } from './types'
import { exactly, type Wall } from './wall'

export interface Typed {
  wall?: Wall
  hasTime?: boolean
  isAmbiguous?: boolean
}

const MAX_LENGTH = 100
/** The digit zero of scripts whose keyboards type their own digits. NFKC covers full-width ones. */
const ZEROS = [0x660, 0x6f0, 0x966, 0x9e6, 0xe50]
/** What stands between the numbers of a date or a time, and adds nothing to them. */
const FILLER = /^(st|nd|rd|th|er|of|at|de|um|uhr|à|[thгв]|[年月日号號时時点點分秒년월일시분초])$/
const DATE_PARTS = { time: 0, year: 1, month: 2, date: 3, datetime: 3 }

function toLatinDigit(digit: string): string {
  const code = digit.codePointAt(0)!
  const zero = ZEROS.find((each) => code >= each && code < each + 10)
  return zero ? `${code - zero}` : digit
}

const plain = (name: string): string => name.toLowerCase().replace(/[.\s]/g, '')

/** From 1, or 0 for a word that starts the name of no month, or of several. */
function monthOf(word: string, language: string): number {
  for (const each of [language, 'en']) {
    const names = [false, true].flatMap((hasDay) => monthNames(each, 'long', hasDay))
    const months = new Set(
      names.flatMap((name, at) => (plain(name).startsWith(word) ? at % 12 : [])),
    )
    if (word[2] && months.size === 1) return [...months][0] + 1
  }
  return 0
}

/** Splits `20260308`, or `08032026` in the order of the pattern. */
function splitRun(run: string, isYearLast: boolean): string[] {
  const yearFirst = /^(19\d\d|2[01]\d\d)(0\d|1[0-2])(\d\d)?$/.exec(run)
  const yearLast = isYearLast ? /^(\d\d)(\d\d)?(19\d\d|2[01]\d\d)$/.exec(run) : null
  return (yearFirst ?? yearLast)?.slice(1).filter(Boolean) ?? [run]
}

/** The ways to take some numbers as year, month and day. */
function ordersOf(numbers: string[], month: number, text: string, order: string): number[][] {
  const at = numbers.findIndex((each) => each.length === 4)
  const [year, rest] = [+numbers[at], numbers.filter((_, each) => each !== at).map(Number)]
  if (!(year >= 1000) || (at === 1 && rest[1])) return []
  if (month) return [[year, month, ...rest]]
  const [monthFirst, dayFirst] = [
    [year, ...rest],
    [year, ...rest.toReversed()],
  ]
  if (!at || rest.length < 2) return [monthFirst]
  if (/D.*M.*Y/.test(order)) return [dayFirst]
  // Dots are the habit of people who put the day first, so they do not confirm the other order.
  const isMonthFirst = /M.*D.*Y/.test(order) && (order.includes('.') || !/^\d+\./.test(text))
  return isMonthFirst ? [monthFirst] : [monthFirst, dayFirst]
}

export function readTyped(input: string, kind: Kind, pattern: string, language: string): Typed {
  if (input.length > MAX_LENGTH) return {}
  const order = lettersOf(pattern)
  const count = DATE_PARTS[kind]
  const text = input
    .normalize('NFKC')
    .replace(/\p{Nd}/gu, toLatinDigit)
    .replace(/\p{Cf}/gu, '')
    .replace(/ +/g, ' ')
    .trim()

  const exact = readPattern(text, pattern.normalize('NFKC'), language)
  if (exact !== undefined && (!count || (order.includes('Y') && exact >= exactly([1000])!)))
    return { wall: exact, hasTime: /h/i.test(order) }

  const periods = [...periodNames(language).map(plain), 'am', 'pm', 'a', 'p']
  const tokens = text
    .toLowerCase()
    .replace(/\b([ap])\.\s?m\b/, '$1m')
    .match(/\d+|[\p{L}\p{M}]+|[^\s.,:/\-،。]/gu)
  let numbers: string[] = []
  let [month, period] = [0, -1]
  for (const token of tokens ?? []) {
    // Chinese puts no space between the day and the word for morning.
    const word = token.replace(/^[日号號](?=.)/, '')
    if (/\d/.test(word)) numbers.push(word)
    else if (period < 0 && periods.includes(word)) period = periods.indexOf(word) % 2
    else if (!FILLER.test(word) && (month || count < 2 || !(month = monthOf(word, language))))
      return {}
  }
  if (count > 1 && numbers[0])
    numbers = [...splitRun(numbers[0], order[0] !== 'Y'), ...numbers.slice(1)]

  const wanted = count - +!!month
  let clock = numbers.splice(wanted)
  if (clock.length === 1)
    clock = /^(\d\d??)(\d\d)?(\d\d)?$/.exec(clock[0])?.slice(1).filter(Boolean) ?? ['99']
  const hasTime = clock.length > 0
  const fits = hasTime ? kind.endsWith('time') && clock.length < 4 : count && period < 0
  if (!fits || numbers.length < wanted) return {}
  const time = clock.map(Number)
  if (period >= 0) time[0] = hourOf(time[0], period)

  const days = count ? ordersOf(numbers, month, text, order) : [[1970, 1, 1]]
  const walls = [...new Set(days.flatMap((day) => exactly([...day, ...time]) ?? []))]
  return walls.length > 1 ? { isAmbiguous: true } : { wall: walls[0], hasTime }
}
