import { join } from 'node:path'
import { transform } from 'esbuild'
import type { Plugin, RollupOptions } from 'rollup'
import postcss from 'rollup-plugin-postcss'
import { bundled, stylesheets, type WorkspacePackage } from '../workspace'
import { isProduction } from './code'
import { isBareImport } from './target'

const ENTRY = '\0style'

/** `style.css` with the given files, and `style.js`, which imports the given modules. */
export function stylesConfig(outDir: string, files: string[], imports: string[]): RollupOptions {
  const entry: Plugin = {
    name: 'style-entry',
    resolveId: (id) => (id === ENTRY ? id : { id, moduleSideEffects: true }),
    load: (id) =>
      id === ENTRY
        ? [...files, ...imports].map((path) => `import ${JSON.stringify(path)}`).join('\n')
        : null,
    async generateBundle(_options, bundle) {
      const css = bundle['style.css']
      // Not cssnano: the version in the PostCSS plugin predates relative colours and breaks them.
      if (isProduction && css?.type === 'asset') {
        css.source = (await transform(css.source, { loader: 'css', minify: true })).code
      }
      // Node cannot import CSS, and a server has no use for it.
      this.emitFile({ type: 'asset', fileName: 'style.node.cjs', source: "'use strict'\n" })
      this.emitFile({ type: 'asset', fileName: 'style.d.cts', source: 'export {}\n' })
    },
  }
  return {
    input: ENTRY,
    external: isBareImport,
    plugins: [postcss({ extract: 'style.css', config: false }), entry],
    output: { file: join(outDir, 'style.js'), format: 'es' },
  }
}

/** A package's own rules, after those of the packages that it depends on. */
export function packageStylesConfig(pkg: WorkspacePackage, all: WorkspacePackage[]): RollupOptions {
  const needed = bundled(all)
    .filter(({ id, hasStyle }) => hasStyle && pkg.siblings.includes(id))
    .map(({ manifest }) => `${manifest.name}/style`)
  const own = `${pkg.manifest.name}/style.css`
  // A shared part has no styles to import: its rules count as the package's own.
  const parts = all.filter(({ id, hasStyle }) => !hasStyle && pkg.siblings.includes(id))
  return stylesConfig(join(pkg.dir, 'dist'), [...parts, pkg].flatMap(stylesheets), [...needed, own])
}
