import { realpathSync } from 'node:fs'
import { dirname } from 'node:path'
import type { Plugin } from 'vite'
import { messageOf } from '../project'
import type { Claim } from '../sighting'
import type { Source } from '../types'
import { portable, type Portable } from './file'
import { globalStyles, isImported, usedVariables } from './globals'
import { needsOfPackages } from './needs'
import { classify, LIMITS, pathIn, rangeOf, slashed, type App } from './resolve'
import type { Uses } from './styles'

/** Empty for a component that is not the project's own. */
export interface Packed {
  path?: string
  source?: Source
  problem?: string
  /** The values of the app's environment, which no recorded prop may hold. */
  secrets: string[]
}

export interface Packer {
  plugin: Plugin
  root(): string
  pack(claim: Claim): Promise<Packed>
}

function remembered<T>(cache: Map<string, T>, key: string, make: () => T): T {
  if (!cache.has(key)) cache.set(key, make())
  return cache.get(key)!
}

export function createPacker(root?: string): Packer {
  let app: App
  const compiled = new Map<string, string>()
  const files = new Map<string, Promise<Portable>>()
  const globals = new Map<string, ReturnType<typeof globalStyles>>()

  async function sourceOf(entry: string, { styles, variables = {} }: Claim): Promise<Source> {
    const source: Source = { files: [], dependencies: {}, needs: [] }
    const queue = new Set([entry])
    let bytes = 0
    const put = (path: string, content: Buffer, list = source.files) => {
      list.push({ path, content: content.toString('base64') })
      if ((bytes += content.length) > LIMITS.bytes) throw new Error('it is over the limit of 10 MB')
    }
    const include = (uses: Uses) => {
      uses.files.forEach((file) => queue.add(file))
      uses.packages.forEach((name) => (source.dependencies[name] ??= rangeOf(app, name)))
      source.needs.push(...uses.needs)
      if (queue.size > LIMITS.files)
        throw new Error(`it is over the limit of ${LIMITS.files} files`)
    }
    const path = pathIn(app, entry).replace(/^([^/]+\/)?.*/, '$1harvested-global.css')
    const page = await remembered(globals, [path, ...styles].join('\n'), () =>
      globalStyles(app, styles, path),
    )
    include(page)
    for (const file of queue) {
      const each = await remembered(files, file, () => portable(app, file))
      put(pathIn(app, file), each.content)
      if (each.plain) put(pathIn(app, file), each.plain, (source.plain ??= []))
      include(each)
    }
    // A component that was itself added from the catalogue brings a sheet of this name.
    const own = source.files.map(({ content }) => Buffer.from(content, 'base64').toString())
    const css = page.css + usedVariables(variables, [page.css, ...own].join('\n'))
    if (css) {
      source.files = source.files.filter((file) => file.path !== path)
      put((source.globalStyle = path), Buffer.from(css))
    }
    const ofPackages = needsOfPackages(app, Object.keys(source.dependencies))
    return { ...source, needs: [...new Set([...ofPackages, ...source.needs])] }
  }

  const plugin: Plugin = {
    name: 'mortise:harvest-source',
    apply: 'serve',
    configResolved(config) {
      // No `enforce` is sure to come after the auto-imports and before Vite turns imports into URLs.
      const plugins = config.plugins as Plugin[]
      const [self] = plugins.splice(
        plugins.findIndex(({ name }) => name === plugin.name),
        1,
      )
      plugins.splice(
        plugins.findIndex(({ name }) => name === 'vite:import-analysis'),
        0,
        self,
      )
    },
    configureServer(server) {
      const { config } = server
      const folder = root ?? (config.configFile ? dirname(config.configFile) : config.root)
      app = { root: realpathSync(folder), server, compiled, resolve: config.createResolver() }
      server.watcher.on('all', (_, file) => {
        compiled.delete(slashed(file))
        files.clear()
        globals.clear()
      })
    },
    transform(code, id, options) {
      const isOwn = /\.(vue|[cm]?[jt]sx?)$/.test(id) && !/\?|\/node_modules\//.test(id)
      if (isOwn && !options?.ssr) compiled.set(id, code)
    },
  }

  async function codeOf(claim: Claim): Promise<Omit<Packed, 'secrets'>> {
    const { name, file } = claim
    if (!file || !/\.(vue|[jt]sx)$/.test(file) || !isImported(app, file)) return {}
    const target = classify(app, file)
    if (!('file' in target)) return {}
    const path = pathIn(app, target.file)
    try {
      return { path, source: await sourceOf(target.file, claim) }
    } catch (error) {
      return { path, problem: `${name} is recorded without its source: ${messageOf(error)}.` }
    }
  }

  async function pack(claim: Claim): Promise<Packed> {
    const own = Object.entries(app.server.config.env).filter(
      ([name]) => !/^(BASE_URL|MODE|DEV|PROD)$/.test(name),
    )
    return { ...(await codeOf(claim)), secrets: own.map(([, value]) => `${value}`) }
  }

  return { plugin, pack, root: () => app.root }
}
