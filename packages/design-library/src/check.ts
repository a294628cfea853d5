import { DesignError } from '@mortise/design'
import type { Library, LibraryEntry } from './types'

type Fields = Record<string, unknown>

const TEXTS = ['group', 'name', 'platform', 'code', 'docs', 'marker']
const isObject = (value: unknown): value is Fields =>
  !!value && typeof value === 'object' && !Array.isArray(value)

/** By the parser that a browser uses, which passes over spaces and control characters. */
function isSafeLink(link: string): boolean {
  const base = 'https://docs.invalid/'
  // From a page on disk, `//host` would be a file on that host.
  const lacksScheme = /^[/\\]{2}/.test(link.replace(/[\p{Cc} ]/gu, ''))
  return !lacksScheme && URL.canParse(link, base) && /^https?:$/.test(new URL(link, base).protocol)
}

function checkEntry(entry: unknown, place: string, problems: string[]): LibraryEntry {
  if (!isObject(entry)) return (problems.push(`${place} must be an object`), { name: '' })
  const own = Object.fromEntries(
    Object.entries(entry).filter(([, value]) => value !== null && value !== ''),
  )
  // Code may be a list of lines, since JSON has no text of several.
  if (Array.isArray(own.code) && own.code.every((line) => typeof line === 'string'))
    own.code = own.code.join('\n')
  if (own.name === undefined) problems.push(`${place}.name is missing`)
  for (const key of TEXTS)
    if (own[key] !== undefined && typeof own[key] !== 'string')
      problems.push(`${place}.${key} must be text`)
  if (typeof own.docs === 'string' && !isSafeLink(own.docs))
    problems.push(`${place}.docs must be an http, https or relative address`)
  const typo = Object.keys(own).find(
    (key) => key !== key.trim().toLowerCase() || ['symbol', 'doc'].includes(key),
  )
  if (typo && /^\s*(group|name|platform|code|docs?|marker|symbols?)\s*$/i.test(typo))
    problems.push(`${place} has "${typo}". Its keys are ${TEXTS.join(', ')} and symbols`)

  const symbols = [own.symbols ?? []].flat()
  symbols.forEach((symbol, at) => {
    const parts = isObject(symbol)
      ? [symbol.id, symbol.name].filter((part) => part != null)
      : [symbol]
    if (!parts.length || parts.some((part) => typeof part !== 'string'))
      problems.push(`${place}.symbols[${at}] must be text, or have an "id" or a "name" that is`)
  })
  return { ...own, symbols } as LibraryEntry
}

/** Takes a list of entries too. An error names each place that is wrong. */
export function checkLibrary(json: unknown, name: string): Library {
  const {
    entries,
    tokens = {},
    ...rest
  } = Array.isArray(json) ? { entries: json } : isObject(json) ? json : ({} as Fields)
  if (!Array.isArray(entries))
    throw new DesignError(`${name} must be a list of entries, or have one as "entries"`)
  const problems: string[] = []
  const checked = entries.map((entry, at) => checkEntry(entry, `entries[${at}]`, problems))
  if (!isObject(tokens)) problems.push('tokens must be an object')
  else
    for (const [key, value] of Object.entries(tokens))
      if (typeof value !== 'string') problems.push(`tokens["${key}"] must be text`)
  if (!problems.length) return { ...rest, entries: checked, tokens: tokens as Library['tokens'] }
  const more = problems.length > 5 ? `; and ${problems.length - 5} more` : ''
  throw new DesignError(`${name}: ${problems.slice(0, 5).join('; ')}${more}`)
}
