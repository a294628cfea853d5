import { test as base, expect } from '@playwright/test'
import { Driver } from './driver'
import type { Engine, EngineName, Tab } from './engines/engine'

const START: Record<EngineName, () => Promise<Engine>> = {
  chromium: async () => (await import('./engines/chromium')).startChromium(),
  firefox: async () => (await import('./engines/firefox')).startFirefox(),
  webkit: async () => (await import('./engines/webkit')).startWebKit(),
}

export interface FlowOptions {
  engineName: EngineName
}

/** A test that runs once in each engine, through `ui`. */
export const flow = base.extend<{ ui: Driver }, FlowOptions & { tab: Tab }>({
  engineName: ['chromium', { option: true, scope: 'worker' }],
  // One tab serves a worker's flows, since a story loads three times as fast in a used one.
  tab: [
    async ({ engineName }, use) => {
      const engine = await START[engineName]()
      const tab = await engine.newTab()
      await use(tab)
      await tab.close()
      await engine.close()
    },
    { scope: 'worker', timeout: 120_000 },
  ],
  async ui({ tab }, use) {
    const ui = new Driver(tab)
    await ui.resize(1280, 720)
    await ui.movePointer(0, 0)
    await use(ui)
    await ui.leave()
    expect(await ui.takeComplaints()).toEqual([])
  },
})

export { expect, type Driver }
