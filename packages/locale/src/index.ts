export { formatText } from './format'
export type { CompleteLocale, Locale, PluralText, Section, Text, TextParams, Texts } from './types'
