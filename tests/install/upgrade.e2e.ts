// The last release of release.e2e.ts renamed `/internal` exports. These apps start from the one before.
import { cpSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from '../support/browser'
import { run } from '../support/shell'
import { APPS, test, visit, viteBuild } from './app'
import { signIn } from './login'
import { scratch } from './registry'

function previous(id: string): string {
  const stored = readFileSync(scratch('storage/@mortise', id, 'package.json'), 'utf8')
  return `@mortise/${id}@${Object.keys(JSON.parse(stored).versions).at(-2)}`
}

function versionsIn(app: string, id: string): Set<string> {
  const manifests = readdirSync(join(app, 'node_modules/@mortise'), {
    recursive: true,
    encoding: 'utf8',
  })
    .filter((file) => file.endsWith('package.json'))
    .map((file) => JSON.parse(readFileSync(join(app, 'node_modules/@mortise', file), 'utf8')))
  return new Set(
    manifests.filter(({ name }) => name === `@mortise/${id}`).map(({ version }) => version),
  )
}

for (const [upgraded, doubled] of [
  ['input', 'utils'],
  ['form-item', 'form'],
]) {
  test(`upgrading ${upgraded} alone works, with two copies of ${doubled}`, async ({
    page,
    makeApp,
  }) => {
    const before = ['form', 'form-item', 'input', 'button'].map(previous).join(' ')
    const app = await makeApp('button', `${before} --save-exact`, `upgrade-${upgraded}`)
    expect(versionsIn(app, doubled).size).toBe(1)
    await run(`npm install @mortise/${upgraded}@latest`, app)
    expect(versionsIn(app, doubled).size).toBe(2)

    cpSync(join(APPS, 'vite/packages/main.ts'), join(app, 'main.ts'))
    cpSync('packages/form/stories/Login.vue', join(app, 'Login.vue'))
    await visit(page, await viteBuild(app), () => signIn(page))
  })
}
