import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@playwright/test'
import { list } from 'tar'
import { findPackages, isTool } from '../../scripts/workspace'
import { run } from '../support/shell'
import { scratch } from './registry'

for (const pkg of findPackages()) {
  const { manifest } = pkg
  const profile = isTool(pkg) ? 'esm-only' : 'strict'
  test(`${manifest.name} holds its build, README and licence, and passes publint and attw`, async () => {
    const stored = scratch('storage', manifest.name)
    const tarball = join(
      stored,
      readdirSync(stored).find((file) => file.endsWith('.tgz'))!,
    )
    const files: string[] = []
    await list({ file: tarball, onReadEntry: ({ path }) => files.push(path) })
    expect(files.filter((file) => !file.startsWith('package/dist/')).sort()).toEqual([
      'package/LICENSE',
      'package/README.md',
      ...(manifest.bin ? ['package/bin.js'] : []),
      'package/package.json',
    ])
    expect(await run(`npx --no -- publint run "${tarball}" --strict`, '.')).toContain('All good')
    expect(
      await run(
        `npx --no -- attw "${tarball}" --no-definitely-typed --format ascii --profile ${profile}`,
        '.',
      ),
    ).toMatch(isTool(pkg) ? /node16 \(from ESM\): 🟢[^]*bundler: 🟢/ : /No problems found/)
  })
}
