import { join } from 'node:path'
import type { RollupOptions } from 'rollup'
import { globalConfigs } from './scripts/build/bundle'
import { codeConfig } from './scripts/build/code'
import { packageStylesConfig, stylesConfig } from './scripts/build/styles'
import type { Target } from './scripts/build/target'
import { toolConfigs } from './scripts/build/tools'
import { emitDeclarations, typesConfig } from './scripts/build/types'
import {
  bundled,
  findPackages,
  isTool,
  stylesheets,
  type WorkspacePackage,
} from './scripts/workspace'

const all = findPackages()
const ui = all.find(({ id }) => id === 'ui')!

const scripts = (pkg: WorkspacePackage, target: Target): RollupOptions[] => [
  codeConfig(pkg, target),
  typesConfig(pkg, target),
]

const allStyles = (outDir: string, name: string): RollupOptions =>
  stylesConfig(outDir, bundled(all).flatMap(stylesheets), [`${name}/style.css`])

function packageConfigs(pkg: WorkspacePackage): RollupOptions[] {
  if (isTool(pkg)) return toolConfigs(pkg, all)
  const outDir = join(pkg.dir, 'dist')
  const own = scripts(pkg, { outDir })
  if (pkg === ui) return [...own, allStyles(outDir, ui.manifest.name), ...globalConfigs(ui, all)]
  return pkg.hasStyle ? [...own, packageStylesConfig(pkg, all)] : own
}

/**
 * `yarn build` builds every package; `yarn build button input` builds those two. `--configRoot`
 * builds the repository's own package, which is what an install from a git URL gets.
 */
export default function config(args: { input?: string[]; configRoot?: boolean }): RollupOptions[] {
  const ids = all.map(({ id }) => id)
  const wanted = args.input?.length ? args.input : ids
  // Rollup would take the names for entry files.
  delete args.input

  const unknown = wanted.find((id) => !ids.includes(id))
  if (unknown) throw new Error(`No package is named "${unknown}". Choose from: ${ids.join(', ')}.`)

  emitDeclarations()
  if (args.configRoot) {
    return [...scripts(ui, { outDir: 'dist', inline: true }), allStyles('dist', 'mortise')]
  }
  return all.filter(({ id }) => wanted.includes(id)).flatMap(packageConfigs)
}
