// Builds the packages and the static Storybook, unless what is there is newer than all its sources.
// Name `build` or `build-storybook` to have that one alone.
import { execSync } from 'node:child_process'
import { existsSync, readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { findPackages } from './workspace'

const changedAt = (path: string): number => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0

const folders = [
  '.storybook',
  ...findPackages().flatMap(({ dir }) => [join(dir, 'src'), join(dir, 'stories')]),
].filter((folder) => existsSync(folder))
// A folder's own time tells of a file that was removed.
const sources = folders.flatMap((folder) => [
  folder,
  ...readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((file) => join(folder, file)),
])

const OUTPUTS = {
  build: 'packages/ui/dist/global/mortise.js',
  'build-storybook': 'storybook-static/iframe.html',
}
const named = process.argv.slice(2)
for (const [script, output] of Object.entries(OUTPUTS)) {
  if (named.length && !named.includes(script)) continue
  const builtAt = changedAt(output)
  if (['yarn.lock', 'packages', ...sources].some((path) => changedAt(path) > builtAt))
    execSync(`npm run ${script}`, { stdio: 'inherit' })
}
