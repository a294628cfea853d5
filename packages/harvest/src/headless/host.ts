// Runs in a process of its own, in the app's folder, since configs and plugins rely on both.
import { once } from 'node:events'
import { createRequire } from 'node:module'
import { createServer, type AddressInfo } from 'node:net'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import type * as Vite from 'vite'
import { createPacker } from '../pack/packer'
import { installed, messageOf, ownFile } from '../project'
import type { FromHost, ToHost } from './types'

const HOST = '127.0.0.1'
const tell = (message: FromHost) => process.send!(message)
const load = (file: string) => import(pathToFileURL(file).href)

function needed(name: string): string {
  const folder = installed(name, process.cwd())
  if (!folder) throw new Error(`${name} is not installed in ${process.cwd()}`)
  return folder
}

function sourcePlugin(): Vite.Plugin {
  const packer = createPacker(process.cwd())
  process.on('message', async (claim: ToHost) => tell({ packed: await packer.pack(claim) }))
  return packer.plugin
}

const ownPlugins = (plugins: Vite.PluginOption[] = []): Vite.PluginOption[] =>
  plugins.flatMap((plugin) => {
    if (Array.isArray(plugin)) return ownPlugins(plugin)
    return plugin && 'name' in plugin && plugin.name.startsWith('mortise:harvest') ? [] : [plugin]
  })

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, HOST)
  await once(probe, 'listening')
  const { port } = probe.address() as AddressInfo
  await once(probe.close(), 'close')
  return port
}

async function startVite(): Promise<string> {
  const folder = needed('vite')
  const vite: typeof Vite = await load(join(folder, 'dist/node/index.js'))
  const found = await vite.loadConfigFromFile({ command: 'serve', mode: 'development' })
  const config = found?.config ?? {}
  const port = await freePort()
  const server = await vite.createServer({
    ...config,
    configFile: false,
    plugins: [...ownPlugins(config.plugins), sourcePlugin()],
    // Apart from that of a dev server which may be running.
    cacheDir: join(process.cwd(), 'node_modules/.vite-harvest'),
    server: {
      ...config.server,
      ...{ host: HOST, port, strictPort: true, open: false, watch: null },
      ...{ hmr: undefined, origin: undefined },
    },
  })
  await server.listen()
  const { base, server: options } = server.config
  return `${options.https ? 'https' : 'http'}://${HOST}:${port}${base}`
}

/** A hook of a Storybook preset. */
export const viteFinal = (config: Vite.InlineConfig): Vite.InlineConfig => ({
  ...config,
  plugins: [...ownPlugins(config.plugins), sourcePlugin()],
})

/** A hook of a Storybook preset. Tables of props take long to make, and are not looked at. */
export const frameworkOptions = (options: object): object => ({ ...options, docgen: false })

async function startStorybook(): Promise<string> {
  const manifest = join(needed('storybook'), 'package.json')
  const require = createRequire(manifest)
  const server = await load(require.resolve('storybook/internal/core-server'))
  // Before Storybook 10 it is CommonJS.
  const { buildDevStandalone } = server.default ?? server
  const port = await freePort()
  await buildDevStandalone({
    configDir: join(process.cwd(), '.storybook'),
    packageJson: require(manifest),
    ...{ host: HOST, port, exactPort: true, ci: true, open: false, quiet: true },
    ...{ disableTelemetry: true, versionUpdates: false, previewOnly: true },
    overridePresets: [
      require.resolve('storybook/internal/core-server/presets/common-override-preset'),
      ownFile('dist/es/internal.js'),
    ],
  })
  return `http://${HOST}:${port}/`
}

export async function host(kind: 'vite' | 'storybook'): Promise<void> {
  // Also when the harvest is killed.
  process.on('disconnect', () => process.exit())
  try {
    tell({ url: await (kind === 'vite' ? startVite() : startStorybook()) })
  } catch (error) {
    tell({ error: messageOf(error) })
  }
}
