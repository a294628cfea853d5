// The build for plain JavaScript, since WebAssembly needs an exception in a Content Security Policy.
import { parse } from 'es-module-lexer/js'
import type { Prepared } from './prepare'

const [STATIC, META] = [-1, -2]
const IMPORT = '__mortiseImport'

const toModule = (code: string): string =>
  URL.createObjectURL(new Blob([code], { type: 'text/javascript' }))
const run = (url: string): Promise<{ __fill(module: object): void }> =>
  import(/* @vite-ignore */ /* webpackIgnore: true */ url)

/** The address of a module that exports what the object holds. */
export async function sharedModule(module: object): Promise<string> {
  const names = Object.keys(module).map((name) => JSON.stringify(name))
  const url = toModule(`let ${['_', ...names.map((_, at) => `v${at}`)]}
    export { ${names.map((name, at) => `v${at} as ${name}`)} }
    export const __fill = (module) => { ${names.map((name, at) => `v${at} = module[${name}]`).join(';')} }`)
  ;(await run(url)).__fill(module)
  return url
}

export const importsIn = ({ code, url }: Prepared): string[] =>
  parse(code, url)[0].flatMap(({ d, n }) => (d === STATIC ? n! : []))

/** Gives the address of a copy whose imports lead to other copies, and whose `import()` asks the loader. */
export function link(
  file: Prepared,
  copies: Map<string, string>,
  importLater: (specifier: string) => unknown,
): string {
  let [code, done] = ['', 0]
  function replace(start: number, end: number, text: string): void {
    code += file.code.slice(done, start) + text
    done = end
  }
  const [imports] = parse(file.code, file.url)
  for (const { d, n, s, e, ss, se } of imports.toSorted((a, b) => a.ss - b.ss)) {
    // The copy of a JSON or CSS file is a script, so `with { type }` goes.
    if (d === STATIC) replace(s - 1, se, JSON.stringify(copies.get(n!)))
    else if (d === META) replace(s, e, `(${JSON.stringify({ url: file.url })})`)
    else replace(ss, d, IMPORT)
  }
  code += file.code.slice(done)
  if (imports.some(({ d }) => d >= 0)) {
    // A copy can reach the loader only through the global object. It takes the entry away again.
    const key = `mortise.remote.${Math.random()}`
    Object.assign(globalThis, {
      [Symbol.for(key)]: (specifier: unknown) => importLater(`${specifier}`),
    })
    const entry = `globalThis[Symbol.for("${key}")]`
    code = `const ${IMPORT} = ${entry}; delete ${entry}; ${code}`
  }
  return toModule(`${code}\n//# sourceURL=${file.url}`)
}
