import { launch } from 'puppeteer-core'
import { findFirefox } from '../../support/other-browsers'
import { chord, type Engine } from './engine'

/** The pages are on 127.0.0.1, so Firefox needs no name looked up and no service of its maker. */
const OFFLINE = {
  'network.dns.disabled': true,
  'network.proxy.type': 0,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'app.update.disabledForTesting': true,
  'app.normandy.enabled': false,
  'extensions.update.enabled': false,
  'media.gmp-manager.updateEnabled': false,
  'dom.push.connection.enabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
}

export async function startFirefox(): Promise<Engine> {
  const browser = await launch({
    browser: 'firefox',
    executablePath: findFirefox(),
    extraPrefsFirefox: OFFLINE,
    timeout: 90_000,
  })
  return {
    async newTab() {
      const page = await browser.newPage()
      return {
        complaints: [],
        goto: async (url) => void (await page.goto(url)),
        evaluate: (expression) => page.evaluate(expression) as Promise<never>,
        resize: (width, height) => page.setViewport({ width, height }),
        move: (x, y) => page.mouse.move(x, y),
        click: (x, y, count) => page.mouse.click(x, y, { count }),
        press: (keys) => chord(page.keyboard, keys),
        close: () => page.close(),
      }
    },
    close: () => browser.close(),
  }
}
