// Loaded on first use. It fetches every file itself and runs copies, since `import()` of an address
// would follow that module's imports and redirects anywhere.
// eslint-disable-next-line no-restricted-imports -- compiled templates import Vue's helpers
import * as vue from 'vue'
import { Fetcher } from './fetcher'
import { importsIn, link, sharedModule } from './link'
import { prepare, type Prepared } from './prepare'
import type { RemoteOptions, RemoteSource } from './types'
import type { Sheet } from './use-sheets'

export interface Loaded {
  component: vue.Component
  sheets(): Sheet[]
}

interface File extends Prepared {
  /** By the text of each import: the address of a file, or the name of a shared module. */
  imports: Map<string, string>
  /** The address of the copy that runs. */
  copy?: string
  hasRun?: boolean
}

/** One call of `load`, or one `import()` in remote code. */
interface Job {
  fetcher: Fetcher
  /** Files that were checked against other hashes are other files. */
  scope: string
  signal?: AbortSignal
}

const isName = (specifier: string): boolean => !/^(\.{0,2}\/|[a-z][\w+.-]*:)/i.test(specifier)

export class Loader {
  readonly #files = new Map<string, Promise<File>>()
  readonly #shared = new Map<string, Promise<string>>()
  /** Of the files that `import()` has brought, by the file that asked. */
  readonly #laterSheets = vue.shallowReactive(new Map<File, Sheet[]>())

  constructor(private readonly options: RemoteOptions) {}

  async load(source: RemoteSource, signal: AbortSignal): Promise<Loaded> {
    const fetcher = new Fetcher(source, this.options.origins ?? [])
    const scope = source.integrity == null ? '' : JSON.stringify([fetcher.src, source.integrity])
    const job = { fetcher, scope, signal }
    const css = source.stylesheet && new URL(source.stylesheet, document.baseURI).href
    const styles = css ? await this.#run(css, job) : undefined
    const { module, sheets } = await this.#run(fetcher.src, job, ({ default: component }) => {
      if (!component || !['object', 'function'].includes(typeof component))
        throw new Error('its default export is no component')
    })
    return {
      component: vue.markRaw(module.default as object),
      sheets: () => [...(styles?.sheets() ?? []), ...sheets()],
    }
  }

  #share(name: string): Promise<string> {
    const modules: Record<string, object> = { ...this.options.modules, vue }
    if (!Object.hasOwn(modules, name))
      throw new Error(
        `it imports "${name}", which is not among the modules given to configureRemote`,
      )
    if (!this.#shared.has(name)) this.#shared.set(name, sharedModule(modules[name]))
    return this.#shared.get(name)!
  }

  async #read(url: string, { fetcher, signal }: Job): Promise<File> {
    const file = await prepare(url, (each) => fetcher.get(each, signal))
    const targetOf = (specifier: string): string =>
      isName(specifier) ? specifier : new URL(specifier, file.url).href
    return { ...file, imports: new Map(importsIn(file).map((each) => [each, targetOf(each)])) }
  }

  /** Gets a file and all that it imports. What has not run is forgotten after a failure, so that a retry asks again. */
  async #run(url: string, job: Job, check?: (module: Record<string, unknown>) => void) {
    const files = new Map<string, File | undefined>()
    const copies = new Map<string, string>()

    const gather = async (target: string): Promise<unknown> => {
      if (isName(target)) return copies.set(target, await this.#share(target))
      if (files.has(target)) return
      files.set(target, undefined)
      const key = job.scope + target
      if (!this.#files.has(key)) this.#files.set(key, this.#read(target, job))
      const file = await this.#files.get(key)!
      files.set(target, file)
      return Promise.all([...file.imports.values()].map(gather))
    }
    const forget = (): void =>
      files.forEach((file, target) => file?.hasRun || this.#files.delete(job.scope + target))

    const order = new Set<File>()
    const copyOf = (target: string, trail: string[]): string => {
      const file = files.get(target)
      if (!file) return copies.get(target)!
      if (trail.includes(target))
        throw new Error(
          `its files import each other in a circle: ${[...trail, target].join(' → ')}`,
        )
      if (order.has(file)) return file.copy!
      const imports = new Map(
        [...file.imports].map(([text, each]) => [text, copyOf(each, [...trail, target])]),
      )
      order.add(file)
      return (file.copy ??= link(file, imports, (specifier) =>
        this.#importLater(file, specifier, job),
      ))
    }

    job.signal?.addEventListener('abort', forget)
    try {
      await gather(url)
      const module: Record<string, unknown> = await import(
        /* @vite-ignore */ /* webpackIgnore: true */ copyOf(url, [])
      )
      check?.(module)
      for (const file of order) file.hasRun = true
      const sheets = (): Sheet[] =>
        [...order].flatMap((file) => [...file.sheets, ...(this.#laterSheets.get(file) ?? [])])
      return { module, sheets }
    } catch (error) {
      if (!job.signal?.aborted) forget()
      throw error
    }
  }

  async #importLater(file: File, specifier: string, { fetcher, scope }: Job): Promise<unknown> {
    const target = isName(specifier) ? specifier : new URL(specifier, file.url).href
    const { module, sheets } = await this.#run(target, { fetcher, scope })
    this.#laterSheets.set(file, [...new Set([...(this.#laterSheets.get(file) ?? []), ...sheets()])])
    return module
  }
}
