export type { CompleteLocale, Locale, PluralText, Text } from './types'
