/** @jest-environment node */
// `/internal` entries change without notice, so a package works only with the siblings of its release.
import { readFileSync } from 'node:fs'
import { findPackages, SCOPE } from '../../scripts/workspace'

const packages = findPackages()
const versions = Object.fromEntries(
  packages.map(({ manifest }) => [manifest.name, manifest.version]),
)

it.each(packages)('$id names the exact version of each sibling', ({ manifest }) => {
  const siblings = Object.entries({
    ...manifest.dependencies,
    ...manifest.peerDependencies,
  }).filter(([name]) => name.startsWith(`${SCOPE}/`))
  expect(siblings).toEqual(siblings.map(([name]) => [name, versions[name]]))
})

it('has Lerna keep them exact', () => {
  const { command } = JSON.parse(readFileSync('lerna.json', 'utf8'))
  expect([command.version.exact, command.publish.exact]).toEqual([true, true])
})
