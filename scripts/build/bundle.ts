// What `ui` has beyond any other package: a build for a script tag, and entries for Babel plugins.
import { join } from 'node:path'
import type { Plugin, RollupOptions } from 'rollup'
import esbuild from 'rollup-plugin-esbuild'
import { terser } from 'rollup-plugin-terser'
import { toId } from '../plop/component-name'
import { bundled, exportedNames, type WorkspacePackage } from '../workspace'
import { compile } from './code'
import { licences } from './licences'

/** `lib/mt-button.js` and `lib/mt-button/style.js`: where both plugins look by default. */
function libEntries(ui: WorkspacePackage, all: WorkspacePackage[]): Plugin {
  return {
    name: 'lib-entries',
    generateBundle() {
      const emit = (fileName: string, source: string): string =>
        this.emitFile({ type: 'asset', fileName: `lib/${fileName}.js`, source: `${source}\n` })
      for (const pkg of [...bundled(all), ui]) {
        const { name: from } = pkg.manifest
        for (const name of exportedNames(pkg)) {
          emit(toId(name), `export { ${name} as default } from '${from}'`)
          const styled = pkg.hasStyle && /^(M[a-z]|v[A-Z])/.test(name)
          emit(`${toId(name)}/style`, styled ? `import '${from}/style'` : 'export {}')
        }
      }
    },
  }
}

/** A page with no bundler has no `process`, and none of Vue's flags. */
export const inProduction = ({ minify = false } = {}): Plugin =>
  esbuild({
    include: /\.(m?js|ts|vue)$|lang\.ts$/,
    exclude: [],
    loaders: { '.vue': 'js', '.mjs': 'js' },
    minify,
    define: {
      'process.env.NODE_ENV': '"production"',
      __VUE_OPTIONS_API__: 'false',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
    },
  })

export function globalConfigs(ui: WorkspacePackage, all: WorkspacePackage[]): RollupOptions[] {
  const dir = join(ui.dir, 'dist')
  const script = (
    entry: string,
    file: string,
    name: string,
    extra: Plugin[] = [],
  ): RollupOptions => ({
    input: join(ui.dir, 'src', `${entry}.ts`),
    external: ['vue'],
    plugins: [...compile(), inProduction(), terser({ ecma: 2020, numWorkers: 1 }), ...extra],
    output: {
      dir,
      entryFileNames: `global/${file}.js`,
      format: 'iife',
      inlineDynamicImports: true,
      name,
      globals: { vue: 'Vue' },
      exports: entry === 'index' ? 'named' : 'default',
      sourcemap: entry === 'index',
    },
  })
  const locales = ui.entries.filter((entry) => entry.startsWith('locale/'))
  return [
    script('index', 'mortise', 'Mortise', [libEntries(ui, all), licences('global/licences.txt')]),
    ...locales.map((entry) => script(entry, entry, `MortiseLocales.${entry.slice(7)}`)),
  ]
}
