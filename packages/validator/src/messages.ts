import { formatText, type Locale, type Text } from '@mortise/locale'
import { languageTag } from '@mortise/locale/internal'
import { rules as english } from '@mortise/locale/texts'
import type { Failure } from './engine-types'
import { getChild } from './path'
import type { Message, MessageParams, Messages } from './types'

export interface Wording {
  locale?: Locale
  messages?: Messages
}

const DAY = 86_400_000

function formatDay(time: number, locale: Locale | undefined): string {
  // `new Date('2026-01-01')` is midnight in UTC, and `new Date(2026, 0, 1)` is midnight here.
  const timeZone = time % DAY === 0 ? 'UTC' : undefined
  return new Date(time).toLocaleDateString(languageTag(locale?.name), { timeZone })
}

/** Puts a failure into words. The most specific source wins: rule, form or app, locale, English. */
export function describe(
  { rule = {}, key, text, params }: Failure,
  label: string | undefined,
  { locale, messages }: Wording,
): string {
  if (text && !rule.message) return text

  const fromLocale = (name: string): Text | undefined =>
    (getChild(locale?.rules, name) ?? getChild(english, name)) as Text | undefined
  const builtIn = key === 'invalid' ? rule.text : undefined
  const message = (rule.message ||
    getChild(messages, rule.name ?? builtIn?.[0] ?? key) ||
    rule.defined ||
    (builtIn && (getChild(locale?.namedRules, builtIn[0]) ?? builtIn[1])) ||
    getChild(messages, key) ||
    fromLocale(key) ||
    getChild(messages, 'invalid') ||
    fromLocale('invalid')) as Message
  if (typeof message === 'string' && !message.includes('{')) return message

  const all: MessageParams = {
    ...params,
    ...rule.params,
    ...rule.wordParams?.(rule.params, locale?.name),
    label: label || formatText(fromLocale('field')!),
  }
  for (const name of ['min', 'max', 'len', 'enum'] as const) {
    const bound = rule[name]
    if (bound === undefined) continue
    const isTime = rule.type === 'date' && typeof bound === 'number'
    all[name] = (isTime ? formatDay(bound, locale) : bound) as never
  }
  return typeof message === 'function' ? message(all) : formatText(message, all, locale?.name)
}
