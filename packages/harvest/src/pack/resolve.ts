import { readFileSync, realpathSync, statSync } from 'node:fs'
import { dirname, isAbsolute, join, posix, relative, resolve } from 'node:path'
import type { ViteDevServer } from 'vite'
import { installed, manifestIn } from '../project'
import type { Reference } from './references'

export const LIMITS = { files: 1000, fileBytes: 2 * 2 ** 20, bytes: 10 * 2 ** 20 }

export interface App {
  /** The real path of the project's folder. */
  root: string
  server: ViteDevServer
  /** Each module's code after all of the app's plugins, with its imports still as written. */
  compiled: Map<string, string>
  resolve(specifier: string, importer: string): Promise<string | undefined>
}

export type Target =
  | { file: string }
  | { package: string; specifier: string }
  /** Why it is not packed. */
  | { refused: string }

const SECRET =
  /(^|\/)(\.env[^/]*|[^/]*\.env|\.git|\.npmrc|\.yarnrc[^/]*|[^/]*\.(pem|key|crt))(\/|$)/i

export const slashed = (path: string): string => path.replaceAll('\\', '/')
export const pathIn = (app: App, file: string): string => slashed(relative(app.root, file))
export const withoutQuery = (id: string): string => id.replace(/(?!^)[?#].*/, '')
export const packageOf = (specifier: string): string => specifier.match(/^(@[^/]+\/)?[^/]*/)![0]

export function isFile(path: string): boolean {
  try {
    return statSync(path).isFile()
  } catch {
    return false
  }
}

export function linkTo(from: string, to: string): string {
  const path = posix.relative(posix.dirname(`/${from}`), `/${to}`)
  return path.startsWith('../') ? path : `./${path}`
}

export function read(app: App, file: string): Buffer {
  if (statSync(file).size > LIMITS.fileBytes)
    throw new Error(`${pathIn(app, file)} is over the limit of 2 MB for a file`)
  return readFileSync(file)
}

/** The one gate that every packed file passes. It judges the real path, behind any symlink. */
export function classify(app: App, file: string): Target {
  const real = realpathSync(file)
  const path = pathIn(app, real)
  if (SECRET.test(path) || SECRET.test(pathIn(app, file))) return { refused: 'may hold secrets' }
  const inPackage = path.match(/^(?:.*\/)?node_modules\/(.+)/)?.[1]
  if (inPackage) return { package: packageOf(inPackage), specifier: inPackage }
  if (path.startsWith('../') || isAbsolute(path)) return { refused: 'is outside the project' }
  return { file: real }
}

export function rangeOf(app: App, name: string): string {
  const { dependencies, devDependencies } = manifestIn(app.root)
  const range = dependencies?.[name] ?? devDependencies?.[name]
  // A path, a workspace or a URL means nothing elsewhere, and a URL may hold a password.
  if (range && !/[:/]/.test(range)) return range
  const folder = installed(name, app.root)
  const version = folder && manifestIn(folder).version
  return version ? `^${version}` : '*'
}

function spellings({ kind }: Reference, name: string): string[] {
  if (kind === 'script') return [name, `${name}.d.ts`, `${name}/index.d.ts`]
  if (kind !== 'style') return [name]
  const partial = name.replace(/[^/]+$/, '_$&')
  const stems = [name, partial, `${name}/_index`, `${name}/index`]
  const endings = ['.scss', '.sass', '.css', '.less', '.styl', '']
  return endings.flatMap((ending) => stems.map((stem) => stem + ending))
}

async function locate(app: App, reference: Reference, from: string): Promise<string | undefined> {
  const name = withoutQuery(reference.specifier).replace(/^~(?!\/)/, '')
  const names = spellings(reference, name)
  const { publicDir, root } = app.server.config
  const nearby = name.startsWith('/')
    ? [publicDir || root, root].flatMap((folder) => names.map((each) => join(folder, each)))
    : names.map((each) => resolve(dirname(from), each))
  const direct = (reference.kind !== 'script' || /^[./]/.test(name)) && nearby.find(isFile)
  if (direct) return direct
  // An alias may itself start with a tilde.
  for (const each of new Set([
    ...spellings(reference, withoutQuery(reference.specifier)),
    ...names,
  ])) {
    const file = await app.resolve(each, from).catch(() => undefined)
    if (file && isFile(file)) return file
  }
  if (reference.kind !== 'script' || installed(packageOf(name), dirname(from))) return
  // Last, since asking the app's plugins about a package makes Vite bundle it and reload the page.
  const found = await app.server.pluginContainer.resolveId(name, from).catch(() => null)
  return found && isFile(withoutQuery(found.id)) ? withoutQuery(found.id) : undefined
}

/** Gives nothing for what is no file, such as a web address. */
export async function follow(
  app: App,
  reference: Reference,
  from: string,
): Promise<Target | undefined> {
  const { specifier, kind } = reference
  if (/^(https?:|data:|blob:|sass:|\/\/)/.test(specifier)) return
  if (kind !== 'script' && /^(#|%23)|[$]|[#@]\{|^var\(/.test(specifier)) return
  const file = await locate(app, reference, from)
  const target = file ? classify(app, file) : undefined
  if (target && 'file' in target) return target
  const bare = specifier.replace(/^~(?!\/)/, '')
  const isPackage = /^@?\w/.test(bare) && !bare.split('/').includes('..')
  if (isPackage && installed(packageOf(withoutQuery(bare)), dirname(from)))
    return { package: packageOf(withoutQuery(bare)), specifier: bare }
  return target ?? { refused: 'is no file of the project' }
}
