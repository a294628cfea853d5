import { execFileSync } from 'node:child_process'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@playwright/test'
import { componentNames, findPackages, isTool } from '../../scripts/workspace'

const targets = (entry: unknown): string[] =>
  typeof entry === 'string' ? [entry] : Object.values(entry as object).flatMap(targets)

for (const pkg of findPackages()) {
  const { dir, manifest, entries } = pkg

  test(`${manifest.name} has every file that it exports, and source maps`, () => {
    const missing = targets(manifest.exports).filter(
      (file) => !file.includes('*') && !existsSync(join(dir, file)),
    )
    expect(missing).toEqual([])
    expect(readdirSync(join(dir, 'dist/es'))).toContain('index.js.map')
    expect(readFileSync(join(dir, 'dist/es/index.d.ts'), 'utf8')).not.toMatch(/from ['"]\.\.\//)
  })

  for (const how of isTool(pkg) ? ['import'] : ['import', 'require']) {
    test(`${manifest.name} loads by ${how} in plain Node and renders on a server`, () => {
      const names = [...entries, ...(pkg.hasStyle ? ['style'] : [])].map((entry) =>
        entry === 'index' ? manifest.name : `${manifest.name}/${entry}`,
      )
      const output = execFileSync(process.execPath, ['tests/built/load.js', how, ...names], {
        encoding: 'utf8',
      })
      const rendered: Record<string, string> = JSON.parse(output)
      expect(Object.keys(rendered)).toEqual(expect.arrayContaining(componentNames(pkg)))
      for (const html of Object.values(rendered)) expect(html).toMatch(/^<./)
    })
  }
}
