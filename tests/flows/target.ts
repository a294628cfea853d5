import { expect } from '@playwright/test'
import { ask } from './ask'
import type { Tab } from './engines/engine'
import { press, type } from './keyboard'
import type { Query } from './page/find'
import type { State } from './page/state'

type Expected = Partial<Record<keyof State, unknown>>

/** Tries until it works, as a person waits for the page. */
export async function eventually<T>(attempt: () => Promise<T>): Promise<T> {
  let result!: T
  await expect(async () => (result = await attempt())).toPass({
    timeout: 15_000,
    intervals: [20, 50, 100, 250],
  })
  return result
}

/** Elements as a person would name them, found anew at each use. Names and texts match whole. */
export class Target {
  constructor(
    protected readonly tab: Tab,
    private readonly queries: Query[] = [],
  ) {}

  private narrow = (query: Query): Target => new Target(this.tab, [...this.queries, query])

  role = (role: string, name?: string | RegExp): Target =>
    this.narrow({ role, name: name instanceof RegExp ? { source: name.source } : name })
  label = (label: string): Target => this.narrow({ label })
  text = (text: string): Target => this.narrow({ text })
  css = (css: string): Target => this.narrow({ css })
  /** One of several matches. `-1` is the last. */
  at = (index: number): Target => this.narrow({ index })

  private aim = () => eventually(() => ask(this.tab, 'aim', this.queries))

  click = async (count = 1): Promise<void> => this.tab.click(...(await this.aim()), count)
  hover = async (): Promise<void> => this.tab.move(...(await this.aim()))
  focus = (): Promise<void> => eventually(() => ask(this.tab, 'focus', this.queries))

  /** Replaces a field's text, by the keyboard. */
  async fill(text: string): Promise<void> {
    await this.focus()
    await press(this.tab, [process.platform === 'darwin' ? 'Meta+a' : 'Control+a'])
    await (text ? type(this.tab, text) : press(this.tab, ['Backspace']))
  }

  state = (): Promise<State> => eventually(() => ask(this.tab, 'state', this.queries, []))

  /** Waits until there is one match, and it has this state. Matchers of `expect` may stand in it. */
  has = (expected: Expected): Promise<void> =>
    eventually(async () => {
      const state = await ask(this.tab, 'state', this.queries, Object.keys(expected.style ?? {}))
      expect(state, JSON.stringify(this.queries)).toMatchObject(expected)
    })

  hasCount = (count: number): Promise<void> =>
    eventually(async () => {
      expect(await ask(this.tab, 'count', this.queries), JSON.stringify(this.queries)).toBe(count)
    })

  shows = (): Promise<void> => this.at(0).has({ visible: true })
  isGone = (): Promise<void> => this.hasCount(0)
}
