import { execFileSync } from 'node:child_process'
import { rmSync } from 'node:fs'
import { join, resolve } from 'node:path'
import type { RollupOptions } from 'rollup'
import { dts } from 'rollup-plugin-dts'
import type { WorkspacePackage } from '../workspace'
import { isBareImport } from './code'

export const DECLARATIONS = resolve('node_modules/.cache/mortise-types')

/** One vue-tsc run serves every package; a type error stops the build. */
export function emitDeclarations(): void {
  rmSync(DECLARATIONS, { recursive: true, force: true })
  const args = ['node_modules/vue-tsc/bin/vue-tsc.js', '--project', 'scripts/tsconfig.build.json']
  execFileSync(process.execPath, args, { stdio: 'inherit' })
}

/** Joins a package's declarations into one file an entry, for `import` and for `require`. */
export function typesConfig({ id, dir, entries }: WorkspacePackage): RollupOptions {
  return {
    input: Object.fromEntries(
      entries.map((name) => [name, join(DECLARATIONS, id, 'src', `${name}.d.ts`)]),
    ),
    external: isBareImport,
    plugins: [dts({ respectExternal: true })],
    output: Object.entries({ es: 'd.ts', cjs: 'd.cts' }).map(([folder, extension]) => ({
      format: 'es',
      dir: join(dir, 'dist', folder),
      entryFileNames: `[name].${extension}`,
      chunkFileNames: `shared/[name].${extension}`,
      hoistTransitiveImports: false,
    })),
  }
}
