import { existsSync, readFileSync } from 'node:fs'
import type { NodePlopAPI } from 'plop'
import * as english from '../../packages/locale/src/texts'
import type { Text } from '../../packages/locale/src/types'
import { sync } from '../sync'
import type { Manifest } from '../workspace'
import { writeAll } from '../write'

const MANIFEST = 'packages/locale/package.json'
const fileOf = (tag: string): string => `packages/locale/src/${tag}.ts`

/** `pt_br` gives `pt-BR`. Nothing, for a language whose plural rules are unknown. */
function toTag(code: string): string | undefined {
  try {
    return Intl.PluralRules.supportedLocalesOf(code.trim().replaceAll('_', '-'))[0]
  } catch {
    return undefined
  }
}

function codeProblem(code: string): string | undefined {
  const tag = toTag(code)
  if (!tag) return `"${code}" is no known language tag. Examples: it, nl, pt-PT.`
  if (existsSync(fileOf(tag))) return `"${tag}" is taken: ${fileOf(tag)} exists.`
}

async function writeLocale({ code }: Record<string, string>): Promise<string> {
  const tag = toTag(code)!
  const { pluralCategories } = new Intl.PluralRules(tag).resolvedOptions()
  const withForms = (text: Text): Text =>
    typeof text === 'string'
      ? text
      : (Object.fromEntries(
          pluralCategories.map((form) => [form, text[form] ?? text.other]),
        ) as Text)
  const sections = Object.entries(english).map(([section, texts]) => [
    section,
    Object.fromEntries(Object.entries(texts).map(([key, text]) => [key, withForms(text)])),
  ])
  const script = new Intl.Locale(tag).maximize().script ?? ''
  const dir = ['Arab', 'Hebr', 'Thaa', 'Syrc', 'Nkoo', 'Adlm'].includes(script) ? 'rtl' : 'ltr'
  const locale = JSON.stringify({ name: tag, dir, ...Object.fromEntries(sections) }, null, 2)

  const manifest: Manifest = JSON.parse(readFileSync(MANIFEST, 'utf8'))
  const { './package.json': last, ...entries } = manifest.exports
  const entry = JSON.parse(JSON.stringify(entries['./en']).replaceAll('/en.', `/${tag}.`))
  manifest.exports = { ...entries, [`./${tag}`]: entry, './package.json': last }

  await writeAll({
    [fileOf(tag)]: `import type { CompleteLocale } from './types'

const locale: CompleteLocale = ${locale}

export default locale`,
    [MANIFEST]: JSON.stringify(manifest, null, 2),
  })
  return `wrote ${fileOf(tag)} with the English texts, for you to translate`
}

export function addLocaleGenerator(plop: NodePlopAPI): void {
  plop.setGenerator('locale', {
    description: 'another language, with its plural forms',
    prompts: [
      {
        type: 'input',
        name: 'code',
        message: 'Language tag, such as it or pt-PT:',
        validate: (code: string) => codeProblem(code) ?? true,
      },
    ],
    actions: [writeLocale, sync],
  })
}
