import type { ConfigProviderProps } from '@mortise/utils'
import { guestsKey, useConfig, type Cascade } from '@mortise/utils/internal'
import { computed, provide, type App, type Plugin } from 'vue'
import { followDialogs } from './popups'
import type { ElementBridgeOptions } from './types'
import { liftViewers } from './viewer'

/** What Element's controls read of the form around them. */
const asFormContext = (cascade: Cascade, config: ConfigProviderProps): object => ({
  get size() {
    return cascade.size
  },
  get disabled() {
    return cascade.disabled ?? config.disabled
  },
  addField() {
    throw new Error('[Mortise] MtForm cannot check an el-form-item. Change it to MtFormItem')
  },
  removeField() {},
})

function install(app: App, options: ElementBridgeOptions): void {
  const { formContextKey, provideGlobalConfig, locales = [] } = options

  function localeFor(tag = ''): object | undefined {
    const names = [tag.toLowerCase(), tag.split('-')[0]]
    return names.map((name) => locales.find((each) => each.name === name)).find(Boolean)
  }

  // The cast stands for Element's own type of a config, which this package cannot name.
  const asConfig = (config: ConfigProviderProps): never =>
    computed(() => ({ size: config.size, locale: localeFor(config.locale?.name) })) as never

  provideGlobalConfig(asConfig(app.runWithContext(useConfig)), app, true)
  app.provide(guestsKey, {
    onConfig: (config) => provideGlobalConfig(asConfig(config)),
    onCascade: (cascade) => provide(formContextKey, asFormContext(cascade, useConfig())),
  })
  if (typeof document === 'undefined') return
  app.onUnmount(followDialogs())
  app.onUnmount(liftViewers())
}

/** Install it after Mortise's plugin, whose size and locale it hands on. */
export const ElementBridge: Plugin<ElementBridgeOptions> = { install }
