import { findWebKit } from '../../support/other-browsers'
import type { Engine, Tab } from './engine'
import { startWebDriver, type WebDriver } from './webkit-driver'

const KEYS: Record<string, string> = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Delete: '\uE017',
}

async function openSession({ send }: WebDriver): Promise<Tab> {
  const options = { binary: findWebKit().browser, args: ['--automation'] }
  // WebKit times a script by the page's clock, which a flow may move on.
  const timeouts = { script: 2 ** 30 }
  const { sessionId } = await send<{ sessionId: string }>('POST', '/session', {
    capabilities: { alwaysMatch: { 'webkitgtk:browserOptions': options, timeouts } },
  })
  const post = <T = void>(path: string, body: object) =>
    send<T>('POST', `/session/${sessionId}/${path}`, body)
  const act = (type: 'key' | 'pointer', actions: object[]) =>
    post('actions', { actions: [{ type, id: type, actions }] })
  const moveTo = (x: number, y: number) => ({ type: 'pointerMove', x, y, duration: 0 })
  const evaluate = <T>(expression: string) =>
    post<T>('execute/sync', { script: `return ${expression}`, args: [] })

  let lastClick = ''

  return {
    complaints: [],
    evaluate,
    goto: (url) => post('url', { url }),
    async resize(width, height) {
      const [x, y] = await evaluate<number[]>(
        '[outerWidth - innerWidth, outerHeight - innerHeight]',
      )
      await post('window/rect', { width: width + x, height: height + y })
    },
    move: (x, y) => act('pointer', [moveTo(x, y)]),
    click(x, y, count) {
      const click = ['pointerDown', 'pointerUp'].map((type) => ({ type, button: 0 }))
      // WebKit counts quick clicks on the very same pixel as one double click.
      if (lastClick === `${x},${y}`) x++
      lastClick = `${x},${y}`
      return act('pointer', [moveTo(x, y), ...Array(count).fill(click).flat()])
    },
    press(keys) {
      const values = keys.map((key) => KEYS[key] ?? key)
      return act('key', [
        ...values.map((value) => ({ type: 'keyDown', value })),
        ...values.toReversed().map((value) => ({ type: 'keyUp', value })),
      ])
    },
    close: () => send('DELETE', `/session/${sessionId}`),
  }
}

export async function startWebKit(): Promise<Engine> {
  const driver = await startWebDriver()
  return { newTab: () => openSession(driver), close: async () => driver.stop() }
}
