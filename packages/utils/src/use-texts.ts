import { formatText, type Section, type TextParams, type Texts } from '@mortise/locale'
import { useConfig } from './context'

/** A component's texts in the current locale, with its English ones for what the locale lacks. */
export function useTexts<S extends Section>(
  section: S,
  english: Texts<S>,
): (key: keyof Texts<S>, params?: TextParams) => string {
  const config = useConfig()
  return (key, params) => {
    const { locale } = config
    const text = (locale?.[section] as Partial<Texts<S>> | undefined)?.[key]
    return formatText(text ?? english[key], params, text && locale?.name)
  }
}
