import { chromium } from '@playwright/test'
import { findChromium } from '../../support/chromium'
import { chord, type Engine } from './engine'

/** Playwright starts it with background networking and updates off. */
export async function startChromium(): Promise<Engine> {
  const browser = await chromium.launch({ executablePath: findChromium() })
  return {
    async newTab() {
      const page = await browser.newPage()
      const complaints: string[] = []
      page.on('console', (message) => {
        if (['error', 'warning'].includes(message.type())) complaints.push(message.text())
      })
      return {
        complaints,
        goto: async (url) => void (await page.goto(url)),
        evaluate: (expression) => page.evaluate(expression),
        resize: (width, height) => page.setViewportSize({ width, height }),
        move: (x, y) => page.mouse.move(x, y),
        click: (x, y, clickCount) => page.mouse.click(x, y, { clickCount }),
        press: (keys) => chord(page.keyboard, keys),
        close: () => page.close(),
      }
    },
    close: () => browser.close(),
  }
}
