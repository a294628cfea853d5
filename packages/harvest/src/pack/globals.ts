import { join } from 'node:path'
import { parse } from '@vue/compiler-sfc'
import { indexHtml, linkedStyles, needsOfPage } from './needs'
import { classify, follow, isFile, pathIn, read, withoutQuery, type App } from './resolve'
import { langOf, noUses, plainCss, STYLESHEET, type Sheet, type Uses } from './styles'

/** Whether the app's own code imports a module. A page can ask Vite for any file, but not do that. */
export const isImported = (app: App, id: string): boolean =>
  !!app.server.moduleGraph.getModuleById(id)?.importers.size && isFile(withoutQuery(id))

function sheetOf(app: App, id: string): Sheet | undefined {
  const file = withoutQuery(id)
  if (STYLESHEET.test(file)) return { css: read(app, file).toString(), lang: langOf(file), file }
  if (!file.endsWith('.vue')) return
  const { styles } = parse(read(app, file).toString()).descriptor
  const block = styles[Number(id.match(/[?&]index=(\d+)/)?.[1])]
  return block && { css: block.content, lang: block.lang ?? 'css', file }
}

/** The styles of the whole page as one plain sheet, which is to lie at `path`. */
export async function globalStyles(
  app: App,
  claimed: string[],
  path: string,
): Promise<Uses & { css: string }> {
  const uses = noUses()
  const html = indexHtml(app)
  needsOfPage(html).forEach((need) => uses.needs.add(need))
  const ids: string[] = []
  for (const specifier of linkedStyles(html)) {
    const page = join(app.server.config.root, 'index.html')
    const target = await follow(app, { kind: 'style', specifier, start: 0 }, page)
    if (target && 'file' in target) ids.push(target.file)
    else if (target) uses.needs.add(`The stylesheet ${specifier}.`)
  }
  ids.push(...claimed.filter((id) => isImported(app, id)))
  let css = ''
  for (const id of ids) {
    const target = classify(app, withoutQuery(id))
    const name = pathIn(app, withoutQuery(id))
    if ('refused' in target) {
      uses.needs.add(`The stylesheet ${name}: it ${target.refused}, and was not packed.`)
      continue
    }
    const sheet = sheetOf(app, id)
    if (sheet) css += `${await plainCss(app, sheet, path, uses)}\n`
  }
  for (const [, inline] of html.matchAll(/<style\b[^>]*>([^]*?)<\/style>/g)) {
    const file = join(app.server.config.root, 'index.html')
    css += `${await plainCss(app, { css: inline, lang: 'css', file }, path, uses)}\n`
  }
  // An @import counts only at the top of a sheet.
  const imports = /^@import\s.*;$/gm
  return {
    ...uses,
    css: [...(css.match(imports) ?? []), css.replace(imports, '')].join('\n').trim(),
  }
}

/** A rule with those of a theme's variables that some code reads. */
export function usedVariables(variables: Record<string, string>, code: string): string {
  const used = new Set(code.match(/(?<=var\(\s*)--[\w-]+/g))
  const lines = Object.entries(variables)
    .filter(([name, value]) => used.has(name) && !/[{};]/.test(value))
    .map(([name, value]) => `  ${name}: ${value};\n`)
  return lines.length ? `\n:where(:root) {\n${lines.join('')}}\n` : ''
}
