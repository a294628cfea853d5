/** One template for each plural category of the language. Only `other` is always needed. */
export type PluralText = Partial<Record<Intl.LDMLPluralRule, string>> & { other: string }

/** A template with `{placeholders}`. */
export type Text = string | PluralText

export type TextParams = Record<string, unknown>

type English = typeof import('./texts')

/** The name of a group of texts: one for each component that has any, and two for rules. */
export type Section = keyof English

export type Texts<S extends Section> = Record<keyof English[S], Text>

/** Every text of one language. The locales that ship with Mortise have this type. */
export type CompleteLocale = Locale & { [S in Section]: Texts<S> }

/** A language. A text that it lacks shows in English. */
export type Locale = {
  /** A BCP 47 tag, which selects plural forms and number formats. */
  name: string
  /** The direction of the script, for the page's `dir` attribute. */
  dir?: 'ltr' | 'rtl'
} & { [S in Section]?: Partial<Texts<S>> }
