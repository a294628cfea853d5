import type { Locale } from '@mortise/locale'
import type { App } from 'vue'
import { configKey } from './context'
import type { ConfigProviderProps } from './types'

/**
 * State that every app and every copy of a package on the page shares. It is kept on the document,
 * so a server has none of it.
 */
export function onPage<T>(name: string, create: () => T): T {
  const page = (globalThis.document ?? {}) as unknown as Record<symbol, T>
  return (page[Symbol.for(`mortise.${name}`)] ??= create())
}

// A message is called for from outside any component, and asks these.
const pageConfigs = (): ConfigProviderProps[] => onPage('page-configs', () => [])

/** Gives back a function that withdraws the offer. */
export function offerToPage(config: ConfigProviderProps, first = false): () => void {
  const configs = pageConfigs()
  configs.splice(first ? 0 : configs.length, 0, config)
  return () => void configs.splice(configs.indexOf(config), 1)
}

export const pageLocale = (): Locale | undefined =>
  pageConfigs().find(({ locale }) => locale)?.locale

/** Sets the size, locale and messages of a whole app. Pass a reactive object to change them later. */
export function configure(app: App, config: ConfigProviderProps): void {
  app.provide(configKey, config)
  app.onUnmount(offerToPage(config))
}
