import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtemp, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { HarvestedComponent } from '@mortise/harvest'
import { bundle } from './bundle'
import { PACKAGE_NAME, unpack, type Unpacked } from './files'

export interface PublishOptions {
  /** The registry's address. There is no default, so that nothing goes public by accident. */
  registry: string
  /** By default, `@PROJECT/COMPONENT` in kebab case. */
  name?: string
  /** By default, `0.1.0`. */
  version?: string
}

export interface Published {
  name: string
  version: string
  needs: string[]
}

/** An app has one copy of each of these, which the component must share. */
const SHARED = /^(vue|vue-router|pinia|vuex|vue-i18n)$/
const PREPROCESSOR = /^(sass|less|stylus)$/

const kebab = (text: string) =>
  (
    text
      .replace(/([a-z\d])([A-Z])/g, '$1-$2')
      .toLowerCase()
      .match(/[\p{L}\d]+/gu) ?? []
  ).join('-')

async function packageFiles(
  unpacked: Unpacked,
  manifest: { name: string },
): Promise<Record<string, string>> {
  const { identifier, needs } = unpacked
  const { js, css } = await bundle(unpacked, manifest.name)
  const all = Object.entries(unpacked.dependencies).filter(([each]) => !PREPROCESSOR.test(each))
  const only = (isShared: boolean) =>
    Object.fromEntries(all.filter(([each]) => SHARED.test(each) === isShared))
  const types = './index.d.ts'
  const full = {
    ...manifest,
    type: 'module',
    types,
    exports: {
      '.': { types, default: './index.js' },
      './unstyled': { types, default: './component.js' },
      './style.css': './style.css',
    },
    dependencies: only(false),
    // The compiler's output calls helpers of Vue 3.5.
    peerDependencies: { ...only(true), vue: '^3.5.0' },
  }
  const exported = `export { default, ${identifier} } from './component.js'\n`
  const list = needs.map((need) => `- ${need.replaceAll('<', '\\<')}\n`).join('')
  return {
    'package.json': JSON.stringify(full, null, 2),
    'component.js': js,
    'style.css': css,
    'index.js': `import './style.css'\n${exported}`,
    'index.d.ts': `export declare const ${identifier}: import("vue").DefineComponent<Record<string, unknown>>\nexport default ${identifier}\n`,
    'README.md': `# ${manifest.name}\n\n\`import ${identifier} from '${manifest.name}'\`\n${list && `\nIt needs from your app:\n\n${list}`}`,
  }
}

async function npmPublish(cwd: string, registry: string, name: string, tag: string): Promise<void> {
  // A scope's registry in the user's .npmrc would win over --registry.
  const scope = name.startsWith('@') ? [`--${name.split('/')[0]}:registry=${registry}`] : []
  const args = ['publish', `--registry=${registry}`, ...scope, `--tag=${tag}`, '--ignore-scripts']
  const shell = process.platform === 'win32'
  const npm = spawn('npm', args, { cwd, shell, stdio: ['ignore', 'ignore', 'pipe'] })
  let output = ''
  npm.stderr.on('data', (data) => (output += data))
  const [code] = await once(npm, 'close')
  if (code === 0) return
  const reasons = output.match(/(?<=^npm (error|ERR!) )(?!A complete log).+/gm) ?? [output.trim()]
  throw new Error(`npm could not publish ${name} to ${registry}: ${reasons.slice(0, 3).join('; ')}`)
}

/** Builds a component into an npm package, and publishes it with the user's npm login. */
export async function publishComponent(
  component: HarvestedComponent,
  options: PublishOptions,
): Promise<Published> {
  const unpacked = unpack(component)
  const usual = `@${kebab(component.project)}/${kebab(unpacked.identifier)}`
  const { registry, name = usual, version = '0.1.0' } = options
  if (!/^https?:\/\/[\w.:[\]-]+(\/[\w.~@/-]*)?$/.test(registry ?? ''))
    throw new Error('Give the registry to publish to, as an http or https address.')
  if (!PACKAGE_NAME.test(name) || name !== name.toLowerCase())
    throw new Error(`"${name}" is no valid name for a package. Give another with --as.`)
  if (!/^\d+\.\d+\.\d+(-[\w.-]+)?$/.test(version))
    throw new Error(`"${version}" is no version. Give one such as 1.0.0.`)

  const manifest = { name, version, description: `${component.name}, from ${component.project}.` }
  const files = await packageFiles(unpacked, manifest)
  const folder = await mkdtemp(join(tmpdir(), 'mortise-publish-'))
  try {
    for (const [path, text] of Object.entries(files)) await writeFile(join(folder, path), text)
    await npmPublish(folder, registry, name, version.includes('-') ? 'next' : 'latest')
  } finally {
    await rm(folder, { recursive: true, force: true })
  }
  return { name, version, needs: unpacked.needs }
}
