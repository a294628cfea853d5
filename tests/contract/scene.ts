import type { JSHandle, Locator, Page } from '@playwright/test'
import { expect } from '../support/browser'
import { nameOf, type Fixture } from './fixture'
import type { Scene } from './page/main'

interface State {
  shown: unknown
  model: unknown
  emitted: unknown[]
  sent: unknown[]
  posted: string[]
  hasPopup: boolean
}

/** A person in front of one control. */
export class Person {
  readonly control: Locator
  #scene!: JSHandle<{ swap(sample?: number): void; state(): State }>

  constructor(
    readonly page: Page,
    readonly fixture: Fixture,
  ) {
    this.control = page.locator('#control')
  }

  async open(scene: Scene = {}): Promise<void> {
    // Left where it last clicked, it would hover over the new scene whenever the browser notices.
    await this.page.mouse.move(0, 0)
    const args = [nameOf(this.fixture), scene].map((each) => JSON.stringify(each))
    this.#scene = await this.page.evaluateHandle(`mount(${args})`)
  }

  state = (): Promise<State> => this.#scene.evaluate((scene) => scene.state())

  swapRecord = (sample?: number): Promise<void> =>
    this.#scene.evaluate((scene, at) => scene.swap(at), sample)

  sees = (expected: Partial<State>): Promise<void> =>
    expect.poll(this.state, { intervals: [20, 100] }).toEqual(expect.objectContaining(expected))

  /** Tabs to the control first. */
  async press(keys: string[]): Promise<void> {
    await this.page.locator('#before').focus()
    await this.#picking(keys === this.fixture.keys, async () => {
      for (const key of ['Tab', ...keys]) await this.page.keyboard.press(key)
    })
  }

  /** Answers the file chooser, which only an enabled control opens. */
  async #picking(isEntering: boolean, act: () => Promise<void>): Promise<void> {
    const { picks } = this.fixture
    if (!picks || !isEntering || (await this.control.locator('[type=file]').isDisabled()))
      return act()
    const [chooser] = await Promise.all([this.page.waitForEvent('filechooser'), act()])
    await chooser.setFiles(
      picks.map((name) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(name) })),
    )
  }

  async hold(key: string, repeats: number): Promise<void> {
    await this.press([])
    for (let count = 0; count <= repeats; count++) await this.page.keyboard.down(key)
    await this.page.keyboard.up(key)
  }

  async click(selectors: string[]): Promise<void> {
    await this.#picking(true, async () => {
      for (const selector of selectors) await this.control.locator(selector).click()
    })
  }

  /** Whether or not anything there takes a click. */
  async clickEverywhere(): Promise<void> {
    for (const part of await this.control.locator('input,textarea,svg,span').all()) {
      const box = await part.boundingBox({ timeout: 1000 })
      if (box) await this.page.mouse.click(box.x + box.width / 2, box.y + box.height / 2)
    }
  }

  /** Takes focus away first, since an open popup may cover the button. */
  async use(button: 'submit' | 'reset'): Promise<void> {
    await this.page.locator(`#${button}`).press('Enter')
  }
}
