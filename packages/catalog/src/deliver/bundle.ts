import { posix } from 'node:path'
import { build, type Loader, type Plugin } from 'esbuild'
import { entryCode, type Unpacked } from './files'
import { compileSfc } from './sfc'

const ENDINGS = ['', '.ts', '.tsx', '.js', '.mjs', '.json', '/index.ts', '/index.js']
const VITE_ONLY = /import\.meta\.glob|(import\(|new URL\()\s*`\.[^`]*\$\{/
const ASSET_URL = /new URL\(\s*(['"]\.[^'"]+)(['"])\s*,\s*import\.meta\.url\s*\)/g

function loaderOf(path: string, query?: string): Loader {
  if (query === 'raw') return 'text'
  if (query === 'url') return 'dataurl'
  if (/\.(p?css|postcss|s[ac]ss|less|styl(us)?)$/.test(path))
    return path.includes('.module.') ? 'local-css' : 'css'
  return (path.match(/\.[cm]?([jt]s|json)$/)?.[1] as Loader | undefined) ?? 'dataurl'
}

function withAssets(path: string, code: string): string {
  if (VITE_ONLY.test(code) || /\.[jt]sx$/.test(path))
    throw new Error(`${path} uses JSX or finds files by a pattern. Use "add" for this component`)
  const imports: string[] = []
  const rest = code.replace(ASSET_URL, (_, start, quote) => {
    const name = `asset$${imports.length}`
    imports.push(`import ${name} from ${start}?url${quote};`)
    return `new URL(${name})`
  })
  return imports.join('') + rest
}

/** Serves the stored files from memory, so that no import can reach a file of this machine. */
function storedFiles({ plain }: Unpacked, salt: string): Plugin {
  const read = (path: string) => plain.get(posix.normalize(path).slice(1))?.toString()
  const styles = new Map<string, string>()
  return {
    name: 'stored-files',
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /^/ }, ({ path: specifier, importer, kind }) => {
        if (!/^\.|^\/(?!\/)/.test(specifier)) return { external: true }
        const [, name, query] = specifier.match(/^([^?#]*)(?:\?(raw|url|style)\b)?/)!
        const stem = posix.resolve('/', posix.dirname(importer), name)
        const path = ENDINGS.map((ending) => stem + ending).find((each) => plain.has(each.slice(1)))
        const suffix = query ? `?${query}` : (specifier.match(/#.*/)?.[0] ?? '')
        if (path) return { path, suffix, namespace: 'stored' }
        if (kind === 'url-token') return { external: true }
        throw new Error(`${importer.slice(1)} imports "${specifier}", which was not packed`)
      })
      onLoad({ filter: /^/, namespace: 'stored' }, async ({ path, suffix }) => {
        if (suffix === '?style') return { contents: styles.get(path) ?? '', loader: 'css' }
        if (path.endsWith('.vue') && !suffix) {
          const { script, lang, css } = await compileSfc(path, read, salt)
          styles.set(path, css)
          return { contents: withAssets(`${path}.${lang}`, script), loader: lang as Loader }
        }
        const loader = loaderOf(path, suffix.slice(1))
        const isScript = /\.[cm]?[jt]sx?$/.test(path) && !suffix
        return {
          contents: isScript ? withAssets(path, read(path)!) : plain.get(path.slice(1)),
          loader,
        }
      })
    },
  }
}

/** One ES module and one stylesheet, with assets inlined and packages left as imports. */
export async function bundle(
  unpacked: Unpacked,
  name: string,
): Promise<{ js: string; css: string }> {
  const { outputFiles } = await build({
    stdin: { contents: entryCode(unpacked), sourcefile: 'index.js' },
    outfile: 'index.js',
    bundle: true,
    write: false,
    format: 'esm',
    logLevel: 'silent',
    tsconfigRaw: {},
    banner: { js: 'const env$ = import.meta.env ?? {};' },
    define: { 'import.meta.env': 'env$' },
    plugins: [storedFiles(unpacked, name)],
  }).catch((error) => {
    throw new Error(`${unpacked.identifier} cannot be built: ${error.errors?.[0]?.text ?? error}.`)
  })
  const text = (ending: string) => outputFiles.find(({ path }) => path.endsWith(ending))?.text ?? ''
  return { js: text('.js'), css: text('.css') }
}
