import type { App } from 'vue'

/** Exports of the app's own copy of Element Plus, so that this package needs none. */
export interface ElementBridgeOptions {
  formContextKey: symbol
  provideGlobalConfig: (config: never, app?: App, global?: boolean) => unknown
  /** Element's locales. The one for Mortise's current language is used, or else English. */
  locales?: readonly { name: string }[]
}
