import { MtLoading, type vLoading } from '@mortise/loading'
import { configure, type ConfigProviderProps } from '@mortise/utils'
import { defineBuiltInRules } from '@mortise/validator'
import type { App } from 'vue'
import { components, type MortiseComponents } from './components'

export * from './exports'

/** Registers every component, `v-loading` and the built-in rules' names, and sets the app's size and locale. */
export function install(app: App, options?: ConfigProviderProps): void {
  for (const component of components) app.use(component)
  app.use(MtLoading)
  defineBuiltInRules()
  if (options) configure(app, options)
}

export const Mortise = { install }
export default Mortise

declare module 'vue' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merged into Vue's own
  interface GlobalComponents extends MortiseComponents {}
  interface GlobalDirectives {
    vLoading: typeof vLoading
  }
}
