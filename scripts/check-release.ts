// Lerna pushes its tags before it publishes, so the Release workflow first looks for what the
// registry would refuse: `check-release.ts REPOSITORY REGISTRY`.
import { fail } from './fail'
import { toRepositoryUrl } from './repository/address'
import { repositoryUrl } from './repository/manifests'
import { findPackages } from './workspace'

const [repository, registry] = process.argv.slice(2)
if (!registry) fail('Give the address of the repository and that of the registry.')

const manifests = findPackages().map(({ manifest }) => manifest)
const remedy = `Run "yarn set-repository ${repository}" and commit the result.`
if (!repositoryUrl()) fail(`The repository's address is not set. ${remedy}`)

const elsewhere = manifests.find((each) => each.repository?.url !== toRepositoryUrl(repository))
if (elsewhere) fail(`${elsewhere.name} does not name this repository. ${remedy}`)

const unpublished: string[] = []
for (const { name } of manifests) {
  const { ok, status } = await fetch(`${registry.replace(/\/$/, '')}/${name}`, {
    method: 'HEAD',
  }).catch(() => fail(`The registry at ${registry} does not answer.`))
  if (status === 404) unpublished.push(name)
  else if (!ok) fail(`The registry answered ${status} for ${name}.`)
}
if (unpublished.length) {
  fail(
    `Trusted publishing cannot create ${unpublished.join(', ')}. See "A package's first release" in docs/contributing.md.`,
  )
}
