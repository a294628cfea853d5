import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { findPackages, type WorkspacePackage } from '../workspace'
import { describeExport } from './describe'
import { docPaths } from '../sync/snippets'
import { readReleased, type Api } from './list'

/**
 * The theme has to declare its tokens. Any other may only be read, as a hook for the app. Of a
 * component's own properties, those count that the docs name or that are in the list already.
 */
function tokensOf({ id, dir, manifest }: WorkspacePackage): string[] {
  const pattern = { theme: /--mt-[\w-]+(?=\s*:)/g, ui: /--mt-[\w-]+/g }[id]
  if (!pattern) return []
  const docs = docPaths().map((path) => readFileSync(path, 'utf8'))
  const known = new Set([...docs, ...readReleased()[manifest.name]].join(' ').match(/--mt-[\w-]+/g))
  return (readFileSync(join(dir, 'dist/style.css'), 'utf8').match(pattern) ?? [])
    .filter((token) => id === 'theme' || known.has(token))
    .map((token) => `token ${token}`)
}

function exportsOf(program: ts.Program, file: string, withDetails: boolean): string[] {
  const checker = program.getTypeChecker()
  const source = program.getSourceFile(file)
  if (!source) throw new Error(`${file} is missing. Run "yarn build" first.`)
  return checker.getExportsOfModule(checker.getSymbolAtLocation(source)!).flatMap((exported) => {
    const { name, flags } = exported
    const symbol = flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported
    const typeOnly = exported.declarations?.some(ts.isTypeOnlyImportOrExportDeclaration)
    return [
      ...(symbol.flags & ts.SymbolFlags.Value && !typeOnly ? [`${name} is a value`] : []),
      ...(symbol.flags & ts.SymbolFlags.Type ? [`${name} is a type`] : []),
      // A default export is one of the named ones again, or a locale.
      ...(withDetails && name !== 'default' ? describeExport(checker, name, symbol) : []),
    ]
  })
}

/** The public names of the built packages, by the path that an app imports. */
export function readApi(): Api {
  const entries = findPackages().flatMap((pkg) =>
    pkg.entries
      .filter((entry) => entry !== 'internal')
      .map((entry) => ({ pkg, entry, file: join(pkg.dir, 'dist/es', `${entry}.d.ts`) })),
  )
  const program = ts.createProgram(
    entries.map(({ file }) => file),
    {
      strict: true,
      target: ts.ScriptTarget.ESNext,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
      types: [],
    },
  )
  return Object.fromEntries(
    entries.map(({ pkg, entry, file }) => {
      // What `ui` exports is described under the package that it comes from.
      const names = exportsOf(program, file, pkg.id !== 'ui')
      if (entry !== 'index') return [`${pkg.manifest.name}/${entry}`, names]
      const paths = Object.keys(pkg.manifest.exports).filter((path) => path !== './internal')
      return [
        pkg.manifest.name,
        [...names, ...paths.map((path) => `path ${path}`), ...tokensOf(pkg)],
      ]
    }),
  )
}
