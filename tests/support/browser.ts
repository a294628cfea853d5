import { createRequire } from 'node:module'
import { test as base, expect, type Page } from '@playwright/test'
import { serve } from './serve'

type Globals = Partial<Record<'theme' | 'size' | 'direction' | 'locale', string>>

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
    await use(async (id, globals = {}) => {
      // The panel's own axe run would collide with a test's.
      const pairs = Object.entries({ ...globals, 'a11y.manual': '!true' })
      await page.goto(
        `${storybook}/iframe.html?id=${id}&globals=${pairs.map((pair) => pair.join(':')).join(';')}`,
      )
      await page.locator('#storybook-root .story > *').first().waitFor({ state: 'attached' })
    })
  },
})

export async function expectAccessible(page: Page): Promise<void> {
  await page.addScriptTag({ path: createRequire(import.meta.url).resolve('axe-core/axe.min.js') })
  const violations = await page.evaluate(async () => {
    const finite = document
      .getAnimations()
      .filter((each) => each.effect?.getTiming().iterations === 1)
    await Promise.allSettled(finite.map((each) => each.finished))
    const { axe } = window as unknown as { axe: typeof import('axe-core') }
    // A story is part of a page, so it has no landmarks or first heading of its own.
    const off = ['region', 'landmark-one-main', 'page-has-heading-one']
    const rules = Object.fromEntries(off.map((rule) => [rule, { enabled: false }]))
    const { violations } = await axe.run('body', { rules })
    return violations.flatMap(({ id, nodes }) =>
      nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`),
    )
  })
  expect(violations).toEqual([])
}

export async function expectNoSideScroll(page: Page): Promise<void> {
  const extra = await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)
  expect(extra).toBeLessThanOrEqual(0)
}

export { expect }
