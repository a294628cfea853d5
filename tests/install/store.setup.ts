// Builds what store.flows.ts then drives in each engine.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from '@playwright/test'
import { VUE } from '../../scripts/vue/versions'
import { test, viteBuild } from './app'

for (const version of [VUE.current, VUE.next]) {
  test(`an app with a store installs and builds on Vue ${version}`, async ({ makeApp }) => {
    // Pinia's and the Vite plugin's peer ranges admit no prerelease of Vue.
    const flags = version.includes('-') ? '--legacy-peer-deps' : ''
    const app = await makeApp(
      'store',
      `@mortise/ui vue@${version} --save-exact ${flags}`,
      `store-${version}`,
    )
    const dist = await viteBuild(app)
    expect(readFileSync(join(dist, 'index.html'), 'utf8')).toContain('/assets/')
  })
}
