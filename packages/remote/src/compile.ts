// Loaded only for a `.vue` file.
import {
  compileScript,
  compileStyle,
  compileTemplate,
  invalidateTypeCache,
  parse,
  type SFCDescriptor,
} from '@vue/compiler-sfc/dist/compiler-sfc.esm-browser.js'
import type { Get } from './fetcher'

const MAIN = '__component'

function failOn(url: string, [error]: (string | Error)[]): void {
  if (!error) return
  const line = (error as { loc?: { start: { line: number } } }).loc?.start.line
  throw new Error(`${url}${line ? `, line ${line}` : ''}: ${(error as Error).message ?? error}`)
}

function checkBlocks({ template, script, scriptSetup, styles }: SFCDescriptor, url: string): void {
  for (const block of [template, script, scriptSetup, ...styles]) {
    if (block?.src)
      throw new Error(`${url} has a block with "src". Import that file from the script`)
    if (block?.attrs.module) throw new Error(`${url} has CSS modules, which need a build`)
    if (block?.lang && !['html', 'js', 'ts', 'css'].includes(block.lang))
      throw new Error(`${url} has ${block.lang}, which needs a build`)
  }
}

/** The compiler reads the files that hold the types of props, and cannot wait for them. */
async function fetchTypes(
  text: string,
  url: string,
  get: Get,
  files = new Map<string, string>(),
): Promise<Map<string, string>> {
  for (const [, specifier] of text.matchAll(
    /\bfrom\s*['"](\.[^'"]*)(?<!\.(?:vue|js|json|css))['"]/g,
  )) {
    const wanted = new URL(specifier, url)
    const path = wanted.pathname.replace(/(\.ts)?$/, '.ts')
    if (files.has(path)) continue
    // One that is missing is named by the compiler or the loader, if it is needed.
    const file = await get(wanted.href).catch(() => undefined)
    if (file) await fetchTypes(file.text, file.url, get, files.set(path, file.text))
  }
  return files
}

export async function compile(
  source: string,
  url: string,
  get: Get,
): Promise<{ code: string; styles: string[] }> {
  const filename = new URL(url).pathname
  // Never from its name or its text, which files at two addresses may share.
  const id = crypto.getRandomValues(new Uint32Array(2)).join('-')
  // The comment keeps the parser from answering with a cached file, whose template is used up.
  const { descriptor, errors } = parse(`${source}\n<!--${id}-->`, { filename, sourceMap: false })
  failOn(url, errors)
  checkBlocks(descriptor, url)
  const { template, script, scriptSetup, styles, slotted } = descriptor
  const scoped = styles.some((style) => style.scoped)
  const isTs = (scriptSetup ?? script)?.lang === 'ts'

  let code = `const ${MAIN} = {}`
  let bindingMetadata
  if (script || scriptSetup) {
    const readsTypes = isTs && /\bdefine(Props|Emits|Model)\s*</.test(source)
    const files = readsTypes ? await fetchTypes(source, url, get) : new Map<string, string>()
    for (const path of files.keys()) invalidateTypeCache(path)
    const fs = {
      fileExists: (path: string) => files.has(path),
      readFile: (path: string) => files.get(path),
    }
    const compiled = compileScript(descriptor, {
      id,
      fs,
      isProd: true,
      inlineTemplate: true,
      genDefaultAs: MAIN,
      sourceMap: false,
    })
    ;[code, bindingMetadata] = [compiled.content, compiled.bindings]
  }
  if (template && !scriptSetup) {
    const compilerOptions = { bindingMetadata, isTS: isTs }
    const compiled = compileTemplate({
      source: template.content,
      filename,
      id,
      scoped,
      slotted,
      isProd: true,
      compilerOptions,
    })
    failOn(url, compiled.errors)
    code += `\n${compiled.code.replace('export function render(', `${MAIN}.render = function (`)};`
  }
  if (scoped) code += `\n${MAIN}.__scopeId = "data-v-${id}"`
  code += `\nexport default ${MAIN}`

  return {
    code: isTs ? (await import('./strip-types')).stripTypes(code, url) : code,
    styles: styles.map((style) => {
      const compiled = compileStyle({
        source: style.content,
        filename,
        id: `data-v-${id}`,
        scoped: style.scoped,
        isProd: true,
      })
      failOn(url, compiled.errors)
      return compiled.code
    }),
  }
}
