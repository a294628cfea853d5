import { setTimeout as pause } from 'node:timers/promises'
import type { Page, Request } from 'playwright-core'
import { browserScript } from '../project'
import type { Sighting } from '../sighting'
import type { Visit } from './visits'

type Known = Record<string, string[]>
export type Camera = (visit: Visit, known: Known) => Promise<Sighting[]>

const LONGEST_LOAD = 15_000

/** Gives a function that opens a route and takes the new variants on it. */
export async function cameraFor(page: Page): Promise<Camera> {
  const script = browserScript('driver')
  const session = await page.context().newCDPSession(page)
  const pending = new Set<Request>()
  let loads = 0
  let thrown: string | undefined
  page.on('request', (each) => each.resourceType() !== 'eventsource' && pending.add(each))
  page.on('requestfinished', (each) => pending.delete(each))
  page.on('requestfailed', (each) => pending.delete(each))
  page.on('domcontentloaded', () => loads++)
  page.on('pageerror', (error) => (thrown = error.message))

  async function settle(quiet: number): Promise<void> {
    await page.evaluate(script)
    const end = Date.now() + LONGEST_LOAD
    do {
      while (pending.size && Date.now() < end) await pause(25)
      await page.evaluate((ms) => window.mortiseHarvest.rest(ms), quiet)
    } while (pending.size && Date.now() < end)
    pending.clear()
  }

  async function shoot(visit: Visit, known: Known): Promise<Sighting[]> {
    const start = () => page.evaluate((taken) => window.mortiseHarvest.start(taken), known)
    await visit.open()
    await settle(visit.quiet)
    if (!(await start())) {
      await settle(1500)
      if (!(await start())) throw new Error(thrown ?? 'no Vue component is on the page')
    }
    const found: Sighting[] = []
    for (let next; (next = await page.evaluate(() => window.mortiseHarvest.next()));) {
      const { data } = await session.send('Page.captureScreenshot', {
        clip: { ...next.clip, scale: 1 },
        captureBeyondViewport: !next.fits,
      })
      Object.assign(next.sighting.variant, { screenshot: data, route: visit.label })
      found.push(next.sighting)
    }
    return found
  }

  return async (visit, known) => {
    for (let attempt = 1; ; attempt++) {
      const before = loads
      thrown = undefined
      try {
        return await shoot(visit, known)
      } catch (error) {
        // Vite reloads the page when it meets a package that it has not bundled yet.
        await pause(500)
        const wasReloaded =
          loads > before + 1 || /context|navigat|fetch dynam|undefined/i.test(`${error}`)
        if (attempt === 3 || !wasReloaded) throw error
        await page.reload()
      }
    }
  }
}
