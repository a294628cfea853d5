/** @jest-environment node */
import { readFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { version } from 'vue'
import { PEER_RANGE, VUE } from '../../scripts/vue/versions'
import { findPackages } from '../../scripts/workspace'

const wanted = process.env.MORTISE_VUE ?? VUE.current
const text = (path: string) => readFileSync(path, 'utf8')

it(`runs on Vue ${wanted}, with its own compiler and server renderer`, () => {
  expect(version).toBe(wanted)
  expect(require.resolve('vue', { paths: [dirname(require.resolve('@vue/test-utils'))] })).toBe(
    require.resolve('vue'),
  )
  expect(jest.requireActual('../../scripts/jest-transform.cjs').compilerVersion).toBe(wanted)
  for (const part of ['compiler-dom', 'compiler-ssr', 'server-renderer'])
    expect(jest.requireActual(`@vue/${part}/package.json`).version).toBe(wanted)
})

it('asks for no Vue below the lowest that is tested, and admits the next', () => {
  const manifests = [JSON.parse(text('package.json')), ...findPackages().map((pkg) => pkg.manifest)]
  const ranges = manifests.flatMap(({ peerDependencies }) => peerDependencies?.vue ?? [])
  expect(new Set(ranges)).toEqual(new Set([PEER_RANGE]))
  expect(text('scripts/plop/component/package.json.hbs')).toContain(`"vue": "${PEER_RANGE}"`)
})

it.each(['README.md', 'docs/installation.md'])('gives the lowest Vue in %s', (page) => {
  expect(text(page)).toContain(`Vue ${VUE.lowest} or newer`)
})
