import {
  existsSync,
  lstatSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path'
import type { HarvestedComponent } from '@mortise/harvest'
import { entryCode, unpack } from './files'

export interface AddOptions {
  /** The folder of the app that gets the component. */
  app: string
  /** A folder in that app. By default, `src/components/NAME`. */
  into?: string
}

export interface Added {
  /** Relative to the app, as is `entry`. */
  written: string[]
  /** The module to import. */
  entry: string
  /** The packages that the app does not declare yet. */
  install: Record<string, string>
  needs: string[]
}

function checkFree(app: string, path: string): void {
  const parts = path.split('/')
  for (let count = 1; count <= parts.length; count++) {
    const part = parts.slice(0, count).join('/')
    const found = lstatSync(join(app, part), { throwIfNoEntry: false })
    if (!found) return
    if (found.isSymbolicLink()) throw new Error(`${part} is a symbolic link. Nothing was written.`)
    if (count === parts.length || !found.isDirectory())
      throw new Error(`${part} exists already. Nothing was written.`)
  }
}

function writeAll(app: string, files: Map<string, Buffer>): void {
  const made: string[] = []
  try {
    for (const [path, content] of files) {
      const file = join(app, path)
      const folder = mkdirSync(dirname(file), { recursive: true })
      if (folder) made.push(folder)
      writeFileSync(file, '', { flag: 'wx' })
      made.push(file)
      writeFileSync(file, content)
    }
  } catch (error) {
    for (const path of made.reverse()) rmSync(path, { recursive: true, force: true })
    throw new Error(`${(error as Error).message}. Nothing was written.`, { cause: error })
  }
}

/** Copies a component and all that it needs into an app: every file, or none. */
export async function addComponent(
  component: HarvestedComponent,
  options: AddOptions,
): Promise<Added> {
  const unpacked = unpack(component)
  if (!existsSync(join(options.app, 'package.json')))
    throw new Error(`${options.app} is no app: it has no package.json.`)
  const app = realpathSync(options.app)
  const manifest = JSON.parse(readFileSync(join(app, 'package.json'), 'utf8'))
  const declared = {
    ...manifest.dependencies,
    ...manifest.devDependencies,
    ...manifest.peerDependencies,
  }

  const { into = `src/components/${unpacked.identifier}` } = options
  const folder = relative(resolve(options.app), resolve(options.app, into))
  if (folder.split(sep)[0] === '..' || isAbsolute(folder))
    throw new Error(`${into} is outside the app. Nothing was written.`)
  const inApp = (path: string) => join(folder, path).replaceAll(sep, '/')

  const ending = existsSync(join(app, 'tsconfig.json')) ? 'ts' : 'js'
  const hasIndex = [...unpacked.files.keys()].some((path) => /^index\.[jt]sx?$/.test(path))
  const entry = inApp(`${hasIndex ? `${unpacked.identifier}.entry` : 'index'}.${ending}`)
  const files = new Map([...unpacked.files].map(([path, content]) => [inApp(path), content]))
  files.set(entry, Buffer.from(entryCode(unpacked)))
  for (const path of files.keys()) checkFree(app, path)
  writeAll(app, files)

  const missing = Object.entries(unpacked.dependencies).filter(([name]) => !(name in declared))
  return {
    written: [...files.keys()],
    entry,
    install: Object.fromEntries(missing),
    needs: unpacked.needs,
  }
}
