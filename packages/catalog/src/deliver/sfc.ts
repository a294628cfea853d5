import { createHash } from 'node:crypto'
import { compileScript, compileStyleAsync, compileTemplate, parse } from '@vue/compiler-sfc'
import type { SFCBlock } from '@vue/compiler-sfc'

/** Reads a file of the component, by a path from the root of its files. */
export type Reader = (path: string) => string | undefined

export interface Compiled {
  script: string
  lang: string
  css: string
}

/** Compiles a single-file component whose styles are plain CSS. Its script imports `PATH?style`. */
export async function compileSfc(filename: string, read: Reader, salt: string): Promise<Compiled> {
  const check = ([error]: unknown[]) => {
    if (error) throw new Error(`${filename}: ${error instanceof Error ? error.message : error}`)
  }
  const { descriptor, errors } = parse(read(filename)!, { filename, sourceMap: false })
  check(errors)
  const { script, scriptSetup, template, styles, slotted } = descriptor
  const contentOf = ({ src, content }: SFCBlock) =>
    src ? (read(`${filename}/../${src}`) ?? '') : content
  const id = createHash('sha256')
    .update(salt + filename)
    .digest('hex')
    .slice(0, 8)
  const scoped = styles.some((style) => style.scoped)
  const fs = { fileExists: (path: string) => read(path) !== undefined, readFile: read }
  const options = { id, fs, isProd: true, inlineTemplate: true, genDefaultAs: 'sfc$' }
  const main = (scriptSetup || (script && !script.src)) && compileScript(descriptor, options)
  const imported = script?.src && `import sfc$ from ${JSON.stringify(script.src)}`
  const lines = [main ? main.content : imported || 'const sfc$ = {}']

  if (template && !scriptSetup) {
    const source = contentOf(template)
    const render = compileTemplate({ source, filename, id, scoped, slotted, isProd: true })
    check(render.errors)
    lines.push(render.code.replace('export function render', () => 'sfc$.render = function'))
  }
  if (scoped) lines.push(`sfc$.__scopeId = 'data-v-${id}'`)

  let css = ''
  const modules: Record<string, unknown> = {}
  for (const style of styles) {
    const result = await compileStyleAsync({
      ...{ source: contentOf(style), filename, id, isProd: true },
      ...{ scoped: style.scoped, modules: !!style.module },
      // Its default would read the files that `composes` names from this machine.
      modulesOptions: { resolve: () => check(['"composes … from" cannot be published']) } as object,
    })
    check(result.errors)
    css += `${result.code}\n`
    if (style.module) modules[style.module === true ? '$style' : style.module] = result.modules
  }
  if (Object.keys(modules).length) lines.push(`sfc$.__cssModules = ${JSON.stringify(modules)}`)
  if (css) lines.push(`import ${JSON.stringify(`${filename}?style`)}`)
  const lang = (scriptSetup ?? script)?.lang ?? 'js'
  return { script: [...lines, 'export default sfc$'].join(';\n'), lang, css }
}
