import { execFileSync } from 'node:child_process'
import { rmSync } from 'node:fs'
import { join, resolve } from 'node:path'
import type { RollupOptions } from 'rollup'
import { dts } from 'rollup-plugin-dts'
import type { WorkspacePackage } from '../workspace'
import { externalFor, siblingsFrom, type Target } from './target'

const DECLARATIONS = resolve('node_modules/.cache/mortise-types')

const declaration = (id: string, entry: string): string =>
  join(DECLARATIONS, id, 'src', `${entry}.d.ts`)

/** One vue-tsc run serves every package; a type error stops the build. */
export function emitDeclarations(): void {
  rmSync(DECLARATIONS, { recursive: true, force: true })
  const args = ['node_modules/vue-tsc/bin/vue-tsc.js', '--project', 'scripts/tsconfig.build.json']
  execFileSync(process.execPath, args, { stdio: 'inherit' })
}

/** Joins a package's declarations into one file an entry, for `import` and for `require`. */
export function typesConfig({ id, entries }: WorkspacePackage, target: Target): RollupOptions {
  return {
    input: Object.fromEntries(entries.map((name) => [name, declaration(id, name)])),
    external: externalFor(target),
    plugins: [siblingsFrom(declaration), dts({ respectExternal: true })],
    output: Object.entries({ es: 'd.ts', cjs: 'd.cts' }).map(([folder, extension]) => ({
      format: 'es',
      dir: join(target.outDir, folder),
      entryFileNames: `[name].${extension}`,
      chunkFileNames: `shared/[name].${extension}`,
      hoistTransitiveImports: false,
    })),
  }
}
