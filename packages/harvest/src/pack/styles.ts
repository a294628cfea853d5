import { basename, dirname, extname, join } from 'node:path'
import { applyEdits, styleReferences, type Edit } from './references'
import { classify, follow, isFile, linkTo, read, pathIn, slashed, withoutQuery } from './resolve'
import type { App } from './resolve'

export const STYLESHEET = /\.(css|pcss|postcss|scss|sass|less|styl|stylus)$/

/** What a piece of source draws in. */
export interface Uses {
  files: Set<string>
  packages: Set<string>
  needs: Set<string>
}

export const noUses = (): Uses => ({ files: new Set(), packages: new Set(), needs: new Set() })

/** Compiling inlines what a sheet imports, so all of that must be fit to pack. */
async function refusal(
  app: App,
  css: string,
  file: string,
  seen = new Set<string>(),
): Promise<string | undefined> {
  for (const reference of styleReferences(css)) {
    const target = await follow(app, reference, file)
    if (!target || 'package' in target) continue
    if ('refused' in target) {
      const isBrokenUrl = reference.kind === 'asset' && target.refused.startsWith('is no file')
      if (isBrokenUrl) continue
      return `"${reference.specifier}" ${target.refused}`
    }
    if (reference.kind !== 'style' || seen.has(target.file)) continue
    const inner = read(app, target.file).toString()
    const reason = await refusal(app, inner, target.file, seen.add(target.file))
    if (reason) return reason
  }
}

function servedFile({ server: { config } }: App, url: string): string | undefined {
  if (!url.startsWith('/')) return
  const below = url.startsWith(config.base) ? url.slice(config.base.length - 1) : url
  const path = decodeURI(withoutQuery(below))
  if (path.startsWith('/@fs/')) return [path.slice(4), path.slice(5)].find(isFile)
  return [config.publicDir || config.root, config.root].map((dir) => join(dir, path)).find(isFile)
}

export interface Sheet {
  css: string
  lang: string
  /** Where it is written. */
  file: string
}

/** Runs a sheet through the app's Sass, PostCSS and Tailwind, for a file that is to lie at `path`. */
export async function plainCss(app: App, sheet: Sheet, path: string, uses: Uses): Promise<string> {
  const { css, lang, file } = sheet
  const reason = await refusal(app, css, file)
  if (reason) {
    uses.needs.add(`The styles of ${pathIn(app, file)}, left out because ${reason}.`)
    return ''
  }
  // Under a name of its own it is neither scoped nor renamed as a CSS module.
  const name = `${basename(file).replaceAll('.', '-')}-harvested.${lang}?direct`
  const { code } = await app.server.pluginContainer.transform(
    css,
    slashed(join(dirname(file), name)),
  )
  const edits = styleReferences(code).flatMap(({ specifier, start }): Edit[] => {
    const asset = servedFile(app, specifier)
    const target = asset ? classify(app, asset) : undefined
    if (!target || 'refused' in target) return []
    if ('file' in target) uses.files.add(target.file)
    else uses.packages.add(target.package)
    const link = 'file' in target ? linkTo(path, pathIn(app, target.file)) : target.specifier
    return [{ start, end: start + specifier.length, text: link + (specifier.match(/#.*/) ?? '') }]
  })
  return applyEdits(code, edits).replace(/\/\*# sourceMappingURL=[^*]*\*\//g, '')
}

export const langOf = (file: string): string => extname(file).slice(1)

/** Whether a sheet means something only under this app's configuration. */
export function isBoundToApp(app: App, { css, lang }: Sheet): boolean {
  const options: Record<string, { additionalData?: unknown } | undefined> = {
    ...app.server.config.css.preprocessorOptions,
  }
  const tailwind = /@(apply|reference|tailwind|variant|theme|screen)\b|\btheme\(|["']tailwindcss/
  return !!options[lang]?.additionalData || /^p(ost)?css$/.test(lang) || tailwind.test(css)
}
