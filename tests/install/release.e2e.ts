// Publishes what the apps' tests then install.
import { appendFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@playwright/test'
import { findPackages } from '../../scripts/workspace'
import type { Served } from '../support/serve'
import { attempt, run } from '../support/shell'
import { makeClone, REPOSITORY, YARN } from './clone'
import { npmrcFor, scratch, startRegistry } from './registry'

test.describe.configure({ mode: 'serial', timeout: 600_000 })

const packages = findPackages()
let clone: string
let registry: Served
let interrupted = false

async function published(): Promise<Record<string, string[]>> {
  const versions = packages.map(async ({ id, manifest }) => {
    const { versions = {} } = await (await fetch(`${registry.url}/${manifest.name}`)).json()
    return [id, Object.keys(versions)]
  })
  return Object.fromEntries(await Promise.all(versions))
}

const release = () => attempt(`${YARN} release --yes --registry ${registry.url}`, clone)

/** The second half of `yarn release`, where the build is there already. */
const publish = (mode = '') =>
  attempt(`${YARN} lerna publish ${mode} --yes --registry ${registry.url}`, clone)

test.beforeAll(async () => {
  test.setTimeout(600_000)
  for (const name of ['storage', 'origin.git'])
    rmSync(scratch(name), { recursive: true, force: true })
  registry = await startRegistry(
    ({ method, url }) => interrupted && method === 'PUT' && url!.endsWith('form'),
  )
  clone = await makeClone('release')
  await run(
    'git init -q --bare ../origin.git && git remote add origin ../origin.git && git push -qu origin main',
    clone,
  )
  await run('node scripts/install.js', clone)
  await run(`${YARN} set-repository ${REPOSITORY}`, clone)
  await run('git commit -qam "build: set the address" && git push -q', clone)
  // The port is new at each run, so the token stays out of the clone's history.
  await run('git update-index --assume-unchanged .npmrc', clone)
  appendFileSync(join(clone, '.npmrc'), npmrcFor(registry.url))
})

test.afterAll(() => registry?.close())

test('an interrupted release is finished with from-package', async () => {
  interrupted = true
  const first = await release()
  expect(first.code, first.output).not.toBe(0)
  expect(await published(), first.output).toMatchObject({ theme: [expect.any(String)], form: [] })

  interrupted = false
  // Lerna leaves its notes in the manifests when it stops.
  await run('git checkout -- packages && git clean -fdq packages', clone)
  const second = await publish('from-package')
  expect(second.code, second.output).toBe(0)
  for (const versions of Object.values(await published())) expect(versions).toHaveLength(1)
})

test('a package names its folder of the repository, and has no provenance here', async () => {
  const { versions } = await (await fetch(`${registry.url}/@mortise/button`)).json()
  const [{ repository, dist }] = Object.values<Record<string, unknown>>(versions)
  expect(repository).toEqual({ type: 'git', url: REPOSITORY, directory: 'packages/button' })
  expect(dist).not.toHaveProperty('attestations')
})

test('a change to button releases it and its dependants, with a changelog', async () => {
  appendFileSync(
    join(clone, 'packages/button/src/button.css'),
    '\n.mt-button-test {\n  color: red;\n}\n',
  )
  await run('git commit -qm "fix(button): mend the colour" packages/button && git push -q', clone)
  await run(`${YARN} build button`, clone)
  const { code, output } = await publish()
  expect(code, output).toBe(0)

  // A tool's page has its development dependencies built in.
  function needsOf(id: string): string[] {
    const { siblings, manifest } = packages.find((pkg) => pkg.id === id)!
    const built = packages.filter((pkg) => manifest.devDependencies?.[pkg.manifest.name])
    return [...siblings, ...built.map((pkg) => pkg.id)]
  }
  const needsButton = (id: string): boolean => id === 'button' || needsOf(id).some(needsButton)
  const released = Object.entries(await published()).filter(([, versions]) => versions.length > 1)
  expect(released.map(([id]) => id)).toEqual(packages.map(({ id }) => id).filter(needsButton))
  expect(released.map(([id]) => id)).toContain('ui')
  expect(readFileSync(join(clone, 'packages/button/CHANGELOG.md'), 'utf8')).toContain(
    'mend the colour',
  )
  // What a release commits leaves the repository ready for the next install and lint.
  await run(`${YARN} install --immutable && ${YARN} sync --check && git diff --exit-code`, clone)
})

test('commitlint takes a Conventional Commit and no other', async () => {
  expect((await attempt(`${YARN} lint:commits`, clone, 'fix(button): mend the colour')).code).toBe(
    0,
  )
  expect((await attempt(`${YARN} lint:commits`, clone, 'mended things')).output).toContain(
    'type may not be empty',
  )
})

// A patch, which a caret range would let into an app. upgrade.e2e.ts starts from the release before.
test('a release may rename `/internal` exports together with their users', async () => {
  for (const name of ['rootAttrs', 'joinIds', 'layoutKey']) {
    const files = await run(`git grep -lwz ${name} -- packages`, clone)
    for (const file of files.split('\0').filter(Boolean)) {
      const text = readFileSync(join(clone, file), 'utf8')
      writeFileSync(join(clone, file), text.replace(new RegExp(`\\b${name}\\b`, 'g'), '$&Renamed'))
    }
  }
  await run('git commit -qm "fix: rename internals" packages && git push -q', clone)
  const { code, output } = await release()
  expect(code, output).toBe(0)
  expect((await published()).utils).toHaveLength(2)
  await run(`${YARN} jest workspace/versions`, clone)
})
