import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { findPackages } from './workspace'

const outputs = [
  'dist',
  'bench/dist',
  'examples/admin/dist',
  'coverage',
  'storybook-static',
  '.storybook/guides',
  'test-results',
  'node_modules/.cache',
]

for (const path of [...outputs, ...findPackages().map(({ dir }) => join(dir, 'dist'))]) {
  rmSync(path, { recursive: true, force: true })
}
