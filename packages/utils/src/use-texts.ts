import { formatText, type Locale, type Section, type TextParams, type Texts } from '@mortise/locale'
import { useConfig } from './context'

/** One text in a locale, or in English where the locale lacks it. */
export function textOf<S extends Section>(
  locale: Locale | undefined,
  section: S,
  english: Texts<S>,
  key: keyof Texts<S>,
  params?: TextParams,
): string {
  const text = (locale?.[section] as Partial<Texts<S>> | undefined)?.[key]
  return formatText(text ?? english[key], params, text && locale?.name)
}

/** A component's texts in the current locale. */
export function useTexts<S extends Section>(
  section: S,
  english: Texts<S>,
): (key: keyof Texts<S>, params?: TextParams) => string {
  const config = useConfig()
  return (key, params) => textOf(config.locale, section, english, key, params)
}
