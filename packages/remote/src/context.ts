import { useApp } from '@mortise/utils'
import { inject, type App, type InjectionKey } from 'vue'
import type { Loader } from './loader'
import type { RemoteOptions } from './types'

/** One for each app, which is how far a cache reaches. */
export interface Remotes {
  options: RemoteOptions
  loader?: Loader
}

const remotesKey: InjectionKey<Remotes> = /* @__PURE__ */ Symbol.for('mortise.remotes')

function toOrigin(given: string): string {
  const url = URL.canParse(given) ? new URL(given) : undefined
  if (
    url &&
    /^https?:$/.test(url.protocol) &&
    url.href === `${url.origin}/` &&
    !given.includes('*')
  )
    return url.origin
  throw new TypeError(
    `[Mortise] "${given}" is no origin. Write one such as https://cdn.example.com`,
  )
}

/** Says where an app's remote components may come from, and what they may import. Call it before mounting. */
export function configureRemote(app: App, { origins = [], modules }: RemoteOptions): void {
  app.provide(remotesKey, { options: { origins: origins.map(toOrigin), modules } })
}

export function useRemotes(): Remotes {
  const app = useApp()!
  const find = (): Remotes | null => app.runWithContext(() => inject(remotesKey, null))
  if (!find()) configureRemote(app, {})
  return find()!
}
