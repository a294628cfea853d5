import { existsSync, mkdirSync, mkdtempSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@playwright/test'
import { run } from '../support/shell'
import { commitAll, makeClone } from './clone'
import { gitInstall, npmEnv, NPMS } from './npm'
import { scratch } from './registry'

function makePackage(dir: string, manifest: object): string {
  mkdirSync(dir)
  writeFileSync(join(dir, 'package.json'), JSON.stringify(manifest))
  return dir
}

for (const [major, versions] of Object.entries(NPMS)) {
  test(`npm ${major} installs a fresh clone for npm start`, async () => {
    const clone = await makeClone(`npm-${major}-clone`)
    const output = await run('npm start -- --help', clone, await npmEnv(versions))
    expect(output).toContain('--exact-port')
    expect(await run('git status --porcelain', clone)).toBe('')
  })

  // Building Mortise takes minutes, so others.e2e.ts does that on the strictest npm alone.
  test(`npm ${major} takes the docs' git command, and builds the package`, async () => {
    const dir = mkdtempSync(scratch('git-'))
    const library = makePackage(join(dir, 'library'), {
      name: 'library',
      version: '1.0.0',
      scripts: { prepare: `node -e "fs.writeFileSync('built.js', '')"` },
    })
    await commitAll(library)
    const app = makePackage(join(dir, 'app'), { private: true })
    await run(gitInstall(library), app, await npmEnv(versions))
    expect(existsSync(join(app, 'node_modules/library/built.js'))).toBe(true)
  })
}
