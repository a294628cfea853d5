// A tool is built as ES modules for Node, with a script for each part of it that runs in a browser.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join, sep } from 'node:path'
import { transform } from 'esbuild'
import type { OutputOptions, Plugin, RollupOptions } from 'rollup'
import { bundled, isTool, stylesheets, type WorkspacePackage } from '../workspace'
import { inProduction } from './bundle'
import { codeConfig, compile } from './code'
import { licences } from './licences'
import { typesConfig } from './types'

const esOnly = (config: RollupOptions): RollupOptions => ({
  ...config,
  output: (config.output as OutputOptions[])[0],
})

/** The rules of every package that the script holds, and then those in its own folder. */
function styles(folder: string, fileName: string, all: WorkspacePackage[]): Plugin {
  return {
    name: 'page-styles',
    async generateBundle() {
      const own = readdirSync(folder).filter((file) => file.endsWith('.css'))
      if (!own.length) return
      const ids = [...this.getModuleIds()]
      const used = [...bundled(all), ...all.filter(isTool)].filter(
        ({ id, dir }) => id === 'theme' || ids.some((each) => each.startsWith(dir + sep)),
      )
      const files = [...used.flatMap(stylesheets), ...own.map((file) => join(folder, file))]
      const css = files.map((file) => readFileSync(file, 'utf8')).join('\n')
      const { code } = await transform(css, { loader: 'css', minify: true })
      this.emitFile({ type: 'asset', fileName, source: code })
    },
  }
}

/** `src/browser/NAME/main.ts` becomes `dist/browser/NAME.js`, with all that it imports in it. */
function browserConfigs({ dir }: WorkspacePackage, all: WorkspacePackage[]): RollupOptions[] {
  const root = join(dir, 'src', 'browser')
  const names = existsSync(root) ? readdirSync(root) : []
  return names
    .filter((name) => existsSync(join(root, name, 'main.ts')))
    .map((name) => ({
      input: join(root, name, 'main.ts'),
      plugins: [
        ...compile(),
        inProduction({ minify: true }),
        styles(join(root, name), `${name}.css`, all),
        licences(`${name}.licences.txt`),
      ],
      output: { dir: join(dir, 'dist', 'browser'), entryFileNames: `${name}.js`, format: 'iife' },
    }))
}

export function toolConfigs(pkg: WorkspacePackage, all: WorkspacePackage[]): RollupOptions[] {
  const target = { outDir: join(pkg.dir, 'dist'), isReadable: true }
  const entries = pkg.manifest.bin ? [...pkg.entries, 'cli'] : pkg.entries
  return [
    esOnly(codeConfig({ ...pkg, entries }, target)),
    esOnly(typesConfig(pkg, target)),
    ...browserConfigs(pkg, all),
  ]
}
