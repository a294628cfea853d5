import { test as base, expect } from '@playwright/test'
import { Driver } from './driver'
import type { Engine, EngineName } from './engines/engine'

const START: Record<EngineName, () => Promise<Engine>> = {
  chromium: async () => (await import('./engines/chromium')).startChromium(),
  firefox: async () => (await import('./engines/firefox')).startFirefox(),
  webkit: async () => (await import('./engines/webkit')).startWebKit(),
}

export interface FlowOptions {
  engineName: EngineName
}

/** A test that runs once in each engine, through `ui`. */
export const flow = base.extend<{ ui: Driver }, FlowOptions & { engine: Engine }>({
  engineName: ['chromium', { option: true, scope: 'worker' }],
  engine: [
    async ({ engineName }, use) => {
      const engine = await START[engineName]()
      await use(engine)
      await engine.close()
    },
    { scope: 'worker', timeout: 120_000 },
  ],
  async ui({ engine }, use) {
    const tab = await engine.newTab()
    const ui = new Driver(tab)
    try {
      await ui.resize(1280, 720)
      await use(ui)
      await ui.leave()
      expect(await ui.takeComplaints()).toEqual([])
    } finally {
      await tab.close()
    }
  },
})

export { expect, type Driver }
