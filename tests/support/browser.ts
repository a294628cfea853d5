import { test as base, expect, type Page } from '@playwright/test'
import { AXE_PATH, findViolations } from './axe'
import { serve } from './serve'
import { STORY_CONTENT, storyPath, type Globals } from './story'

interface Fixtures {
  /** What the page logged as a warning or error. A test fails unless it ends empty. */
  complaints: string[]
  openStory(id: string, globals?: Globals): Promise<void>
}

export const test = base.extend<Fixtures, { storybook: string }>({
  storybook: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads its fixtures from this pattern
    async ({}, use) => {
      const { url, close } = await serve('storybook-static')
      await use(url)
      close()
    },
    { scope: 'worker' },
  ],
  complaints: [
    async ({ page }, use) => {
      const complaints: string[] = []
      page.on('pageerror', (error) => complaints.push(error.message))
      page.on('console', (message) => {
        if (['error', 'warning'].includes(message.type())) complaints.push(message.text())
      })
      await use(complaints)
      expect(complaints).toEqual([])
    },
    { auto: true },
  ],
  async openStory({ page, storybook }, use) {
    await use(async (id, globals) => {
      await page.goto(storybook + storyPath(id, globals))
      await page.locator(STORY_CONTENT).first().waitFor({ state: 'attached' })
    })
  },
})

export async function expectAccessible(page: Page): Promise<void> {
  await page.addScriptTag({ path: AXE_PATH })
  expect(await page.evaluate(findViolations)).toEqual([])
}

export async function expectNoSideScroll(page: Page): Promise<void> {
  const extra = await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)
  expect(extra).toBeLessThanOrEqual(0)
}

export { expect }
