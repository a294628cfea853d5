/** @jest-environment node */
import { readdirSync, readFileSync } from 'node:fs'
import { join, sep } from 'node:path'
import { findPackages, isTool, SCOPE, type WorkspacePackage } from '../../scripts/workspace'

const LAYERS = ['base', 'components', 'forms', 'assemblies', 'bundles', 'tools']
const packages = findPackages()
const byId = Object.fromEntries(packages.map((pkg) => [pkg.id, pkg]))
const rank = (id: string) => LAYERS.indexOf(byId[id].manifest.mortise.layer)

const sources = ({ dir }: WorkspacePackage) =>
  readdirSync(join(dir, 'src'), { recursive: true, encoding: 'utf8' })
    .filter((file) => /\.(ts|vue)$/.test(file))
    .map((file) => ({
      path: join(dir, 'src', file),
      text: readFileSync(join(dir, 'src', file), 'utf8'),
    }))

const importsIn = (text: string) =>
  [
    // The designer's export holds a component's source in a template literal.
    ...text
      .replace(/`<script[^`]*`/, '')
      .matchAll(/^(?:import|export|\})(?:[^'\n`]* from)? '([^']+)'|\bimport\('([^']+)'\)/gm),
  ].map((match) => match[1] ?? match[2])

const bareImports = (pkg: WorkspacePackage) =>
  sources(pkg)
    .flatMap(({ text }) => importsIn(text))
    .filter((name) => !name.startsWith('.') && !(isTool(pkg) && name.startsWith('node:')))

function reachable(id: string, trail: string[] = []): string[] {
  if (trail.includes(id)) throw new Error(`A circle: ${[...trail, id].join(' → ')}`)
  return byId[id].siblings.flatMap((next) => [next, ...reachable(next, [...trail, id])])
}

describe.each(packages)('$id', (pkg) => {
  it('depends on nothing above its layer, and on nothing in a circle', () => {
    expect(LAYERS).toContain(pkg.manifest.mortise.layer)
    expect(reachable(pkg.id).filter((id) => rank(id) > rank(pkg.id))).toEqual([])
  })

  it('imports what it declares, and declares what it imports', () => {
    const { dependencies, peerDependencies, devDependencies } = pkg.manifest
    // A tool's page is built with all that it imports in it.
    // Those of `migrate` only tell it which versions to give an app.
    const isBuiltIn = isTool(pkg) && pkg.id !== 'migrate'
    const declared = { ...dependencies, ...peerDependencies, ...(isBuiltIn && devDependencies) }
    const imported = bareImports(pkg).map((name) => name.match(/^(@[^/]+\/)?[^/]+/)![0])
    // The theme is a dependency for its CSS alone.
    const known = (names: string[]) =>
      [...new Set(names)].filter((name) => name !== `${SCOPE}/theme` && name !== 'vue').sort()
    expect(known(imported)).toEqual(known(Object.keys(declared)))
    if (imported.includes('vue') && !isTool(pkg)) expect(peerDependencies).toHaveProperty('vue')
  })

  it('imports no CSS and no file of another package', () => {
    const wrong = sources(pkg).flatMap(({ path, text }) =>
      importsIn(text).filter(
        (name) =>
          /\.css$|\/style$/.test(name) ||
          (name.startsWith('.') && !join(path, '..', name).startsWith(pkg.dir + sep)),
      ),
    )
    expect(wrong).toEqual([])
    expect(
      sources(pkg).filter(({ path, text }) => path.endsWith('.vue') && text.includes('<style')),
    ).toEqual([])
  })
})

it('keeps the validator out of the components', () => {
  const components = packages.filter(({ manifest }) => manifest.mortise.layer === 'components')
  expect(components.filter(({ id }) => reachable(id).includes('validator'))).toEqual([])
})

it('builds the assemblies from public exports alone', () => {
  const assemblies = packages.filter(({ manifest }) => manifest.mortise.layer === 'assemblies')
  expect(assemblies).not.toEqual([])
  expect(assemblies.flatMap(bareImports).filter((name) => name.endsWith('/internal'))).toEqual([])
})

it('keeps Vue out of the validator', () => {
  const all = ['validator', ...reachable('validator')].map((id) => byId[id])
  expect(all.flatMap(bareImports)).not.toContain('vue')
})
