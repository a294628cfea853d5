// Installs the workspace with the pinned Yarn. Plain JavaScript: it runs before anything is there.
import { execSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'

const [major, minor] = process.versions.node.split('.').map(Number)
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`Mortise needs Node 20.19 or newer. This is Node ${process.versions.node}.`)
  process.exit(1)
}

const stamp = 'node_modules/.mortise-installed'
const inputs = [
  'yarn.lock',
  'package.json',
  ...['packages', 'examples'].flatMap((folder) =>
    readdirSync(folder).map((name) => `${folder}/${name}/package.json`),
  ),
].filter((file) => existsSync(file))
const fingerprint = () =>
  inputs.reduce((hash, file) => hash.update(readFileSync(file)), createHash('sha256')).digest('hex')

if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== fingerprint()) {
  const version = JSON.parse(readFileSync('package.json', 'utf8')).packageManager.split('@')[1]
  // Yarn ignores .npmrc, so hand it the registry that npm uses.
  const registry = execSync('npm config get registry', { encoding: 'utf8' }).trim()
  // Through npm, not Corepack, which newer Node releases no longer include.
  execSync(`npm exec --yes --package=@yarnpkg/cli-dist@${version} -- yarn install`, {
    stdio: 'inherit',
    env: { YARN_NPM_REGISTRY_SERVER: registry.replace(/\/$/, ''), ...process.env },
  })
  writeFileSync(stamp, fingerprint())
}
