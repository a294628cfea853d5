import type { Locator, Page } from '@playwright/test'

/** Presses a key, lets it repeat as a keyboard does, and lets go. */
export async function hold(page: Page, key: string): Promise<void> {
  for (let sent = 0; sent < 6; sent++) {
    await page.keyboard.down(key)
    await page.waitForTimeout(30)
  }
  await page.keyboard.up(key)
}

/** At a person's pace, so that the page has changed by the second click. */
export const doubleClick = (target: Locator): Promise<void> => target.dblclick({ delay: 40 })
