import postcss, { type Root } from 'postcss'
import less from 'postcss-less'
import scss from 'postcss-scss'

/** Gives nothing for a language with no braces, such as Stylus. */
export function parseSheet(text: string, language: string): Root | undefined {
  const options = { map: { prev: false } } as const
  if (language === 'less') return less.parse!(text, options) as Root
  if (language === 'scss') return scss.parse(text, options)
  if (!language.endsWith('css')) return undefined
  try {
    return postcss.parse(text, options)
  } catch {
    // Browsers pass over a `//` comment, so apps have them in plain CSS.
    return scss.parse(text, options)
  }
}
