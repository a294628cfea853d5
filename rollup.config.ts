import type { RollupOptions } from 'rollup'
import { codeConfig } from './scripts/build/code'
import { packageStylesConfig } from './scripts/build/styles'
import { emitDeclarations, typesConfig } from './scripts/build/types'
import { findPackages } from './scripts/workspace'

/** `yarn build` builds every package; `yarn build button input` builds those two. */
export default function config(args: { input?: string[] }): RollupOptions[] {
  const all = findPackages()
  const ids = all.map(({ id }) => id)
  const wanted = args.input?.length ? args.input : ids
  // Rollup would take the names for entry files.
  delete args.input

  const unknown = wanted.find((id) => !ids.includes(id))
  if (unknown) throw new Error(`No package is named "${unknown}". Choose from: ${ids.join(', ')}.`)

  emitDeclarations()
  return all
    .filter(({ id }) => wanted.includes(id))
    .flatMap((pkg) => [
      codeConfig(pkg),
      typesConfig(pkg),
      ...(pkg.hasStyle ? [packageStylesConfig(pkg, all)] : []),
    ])
}
