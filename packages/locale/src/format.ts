import { languageTag } from './language-tag'
import type { PluralText, Text, TextParams } from './types'

const pluralRules: Record<string, Intl.PluralRules> = /* @__PURE__ */ Object.create(null)

function selectPlural(text: PluralText, params: TextParams, language: string): string {
  // In a range, the upper bound stands next to the noun.
  const count = Number(params.count ?? params.len ?? params.max ?? params.min)
  const rules = (pluralRules[language] ??= new Intl.PluralRules(languageTag(language)))
  return text[rules.select(count)] ?? text.other
}

/** Fills a template in one pass, so a label or value that holds braces stays as it is. */
export function formatText(text: Text, params: TextParams = {}, language = 'en'): string {
  const template = typeof text === 'string' ? text : selectPlural(text, params, language)
  return template.replace(/\{(\w+)\}/g, (placeholder, name: string) =>
    Object.hasOwn(params, name) ? [params[name]].flat().join(', ') : placeholder,
  )
}
