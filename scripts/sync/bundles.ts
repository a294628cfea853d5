import { readFileSync } from 'node:fs'
import {
  bundled,
  componentNames,
  exportedNames,
  findPackages,
  SCOPE,
  type Manifest,
} from '../workspace'

const HEADER = '// Written by `yarn sync` from the workspace. Do not edit.\n'

const sorted = (entries: [string, string][]): Record<string, string> =>
  Object.fromEntries(entries.sort(([a], [b]) => (a < b ? -1 : 1)))

function withDependencies(path: string, dependencies: [string, string][]): string {
  const manifest: Manifest = JSON.parse(readFileSync(path, 'utf8'))
  return JSON.stringify({ ...manifest, dependencies: sorted(dependencies) }, null, 2)
}

/** The files of `ui`, of `resolver` and of the root package that follow from the other packages. */
export function bundleFiles(): Record<string, string> {
  const parts = bundled(findPackages())
  const withComponents = parts.filter((pkg) => componentNames(pkg).length)
  const components = withComponents.flatMap(componentNames)
  const tags = parts
    .find(({ id }) => id === 'locale')!
    .entries.filter((entry) => !['index', 'internal', 'texts'].includes(entry))

  const exportsOf = parts.map(({ manifest, ...pkg }) => {
    const onlyTypes = !exportedNames({ manifest, ...pkg }).length
    return `export ${onlyTypes ? 'type ' : ''}* from '${manifest.name}'`
  })
  const outside = parts
    .flatMap(({ manifest }) => Object.entries(manifest.dependencies ?? {}))
    .filter(([name]) => !name.startsWith(`${SCOPE}/`))

  return {
    'package.json': withDependencies('package.json', outside),
    'packages/ui/package.json': withDependencies(
      'packages/ui/package.json',
      parts.map(({ manifest }) => [manifest.name, manifest.version]),
    ),
    'packages/ui/src/exports.ts': HEADER + exportsOf.join('\n'),
    'packages/ui/src/components.ts': `${HEADER}${withComponents
      .map((pkg) => `import { ${componentNames(pkg)} } from '${pkg.manifest.name}'`)
      .join('\n')}
      import type { Plugin } from 'vue'

      export const components: Plugin[] = [${components}]

      export interface MortiseComponents {
        ${components.map((name) => `${name}: typeof ${name}`).join('\n')}
      }`,
    ...Object.fromEntries(
      tags.map((tag) => [
        `packages/ui/src/locale/${tag}.ts`,
        `${HEADER}export { default } from '${SCOPE}/locale/${tag}'`,
      ]),
    ),
    'packages/resolver/src/packages.ts': `${HEADER}
      /** The package of each component, service and directive, and whether it has styles. */
      export const packages: Record<string, [name: string, styled: boolean]> = {
        ${parts.flatMap((pkg) =>
          exportedNames(pkg)
            .filter((name) => /^(Mt|v)[A-Z]/.test(name))
            .map((name) => `${name}: ['${pkg.manifest.name}', ${pkg.hasStyle}]`),
        )}
      }`,
  }
}
