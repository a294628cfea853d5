import { execFileSync } from 'node:child_process'
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import type { Plugin, RollupOptions } from 'rollup'
import { dts } from 'rollup-plugin-dts'
import { findPackages, SCOPE, type WorkspacePackage } from '../workspace'
import { externalFor, siblingsFrom, type Target } from './target'

const DECLARATIONS = resolve('node_modules/.cache/mortise-types')

const declaration = (id: string, entry: string): string =>
  join(DECLARATIONS, id, 'src', `${entry}.d.ts`)

const specifier = ({ manifest }: WorkspacePackage, entry: string): string =>
  entry === 'index' ? manifest.name : `${manifest.name}/${entry}`

/** One vue-tsc run serves every package; a type error stops the build. */
export function emitDeclarations(): void {
  // The compiler names an inferred type by any path that it is given, so it gets real entries only.
  const parts = findPackages().filter(({ manifest }) => manifest.mortise.layer !== 'bundles')
  const paths = parts.flatMap((pkg) =>
    pkg.entries.map((entry) => [specifier(pkg, entry), [join(pkg.dir, 'src', `${entry}.ts`)]]),
  )
  const project = {
    extends: resolve('tsconfig.base.json'),
    include: [resolve('packages/*/src')],
    compilerOptions: {
      declaration: true,
      emitDeclarationOnly: true,
      rootDir: resolve('packages'),
      outDir: DECLARATIONS,
      paths: Object.fromEntries(paths),
    },
  }
  rmSync(DECLARATIONS, { recursive: true, force: true })
  mkdirSync(DECLARATIONS, { recursive: true })
  writeFileSync(join(DECLARATIONS, 'tsconfig.json'), JSON.stringify(project))
  const args = ['node_modules/vue-tsc/bin/vue-tsc.js', '--project', DECLARATIONS]
  execFileSync(process.execPath, args, { stdio: 'inherit' })
}

/** An inferred type may still be named through a package that the user does not have. */
function onlyInstalledImports({ manifest, siblings }: WorkspacePackage): Plugin {
  const installed = findPackages()
    .filter(({ id }) => siblings.includes(id))
    .flatMap((pkg) => pkg.entries.map((entry) => specifier(pkg, entry)))
  return {
    name: 'only-installed-imports',
    renderChunk(_code, { imports }) {
      const stray = imports.find((name) => name.startsWith(SCOPE) && !installed.includes(name))
      if (stray)
        this.error(`The types of ${manifest.name} import ${stray}. Annotate what was inferred.`)
      return null
    },
  }
}

/** Joins a package's declarations into one file an entry, for `import` and for `require`. */
export function typesConfig(pkg: WorkspacePackage, target: Target): RollupOptions {
  const { id, entries } = pkg
  return {
    input: Object.fromEntries(entries.map((name) => [name, declaration(id, name)])),
    external: externalFor(target),
    plugins: [siblingsFrom(declaration), dts({ respectExternal: true }), onlyInstalledImports(pkg)],
    output: Object.entries({ es: 'd.ts', cjs: 'd.cts' }).map(([folder, extension]) => ({
      format: 'es',
      dir: join(target.outDir, folder),
      entryFileNames: `[name].${extension}`,
      chunkFileNames: ({ name }) => `shared/${name.replace(/\.d$/, '')}.${extension}`,
      hoistTransitiveImports: false,
    })),
  }
}
