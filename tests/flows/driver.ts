import { readFileSync } from 'node:fs'
import { expect } from '@playwright/test'
import { AXE_PATH, findViolations } from '../support/axe'
import type { Served } from '../support/serve'
import { STORY_CONTENT, storyPath, type Globals } from '../support/story'
import { ask } from './ask'
import { press, type } from './keyboard'
import { serveProbed } from './serve-probed'
import { eventually, Target } from './target'

/** By folder, for as long as the worker lives: a browser's cache goes by the address. */
const servers: Record<string, Promise<Served>> = {}

/** A page, and a person in front of it. */
export class Driver extends Target {
  private isOnPage = false
  private readonly complaints: string[] = []

  /** Opens a page of a built folder. */
  async open(folder: string, path = '/index.html'): Promise<void> {
    await this.leave()
    const { url } = await (servers[folder] ??= serveProbed(folder))
    await this.tab.goto(url + path)
    this.isOnPage = true
    // A real window becomes the active one a moment after it opens.
    await eventually(async () => expect(await this.evaluate(() => document.hasFocus())).toBe(true))
  }

  async openStory(id: string, globals?: Globals): Promise<void> {
    await this.open('storybook-static', storyPath(id, globals))
    await this.css(STORY_CONTENT).at(0).state()
  }

  press = (...keys: string[]): Promise<void> => press(this.tab, keys)
  type = (text: string): Promise<void> => type(this.tab, text)
  movePointer = (x: number, y: number): Promise<void> => this.tab.move(x, y)

  async resize(width: number, height: number): Promise<void> {
    await this.tab.resize(width, height)
    await eventually(async () => expect(await this.evaluate(() => innerWidth)).toBe(width))
  }

  /** From here on, the page's timers also move by `advance`; when stopped, by nothing else. */
  takeClock = (mode: 'running' | 'stopped'): Promise<void> =>
    ask(this.tab, 'takeClock', mode === 'running')
  advance = async (milliseconds: number): Promise<void> =>
    void (await ask(this.tab, 'advance', milliseconds))

  /** Runs in the page, so it can use nothing from around it. */
  evaluate = <T, A = undefined>(
    inPage: (argument: A) => T | Promise<T>,
    argument?: A,
  ): Promise<T> => this.tab.evaluate(`(${inPage})(${JSON.stringify(argument)})`)

  /** axe needs a clock that runs. */
  async isAccessible(): Promise<void> {
    if (!(await this.evaluate(() => 'axe' in window)))
      await this.tab.evaluate(`void (0, eval)(${JSON.stringify(readFileSync(AXE_PATH, 'utf8'))})`)
    expect(await this.evaluate(findViolations)).toEqual([])
  }

  async hasNoSideScroll(): Promise<void> {
    const extra = await this.evaluate(() => document.documentElement.scrollWidth - innerWidth)
    expect(extra).toBeLessThanOrEqual(0)
  }

  /** The errors and warnings so far. A flow fails if it ends with any that it has not taken. */
  async takeComplaints(): Promise<string[]> {
    const inPage = this.isOnPage ? await ask(this.tab, 'takeComplaints') : []
    return [...new Set([...this.complaints.splice(0), ...inPage, ...this.tab.complaints.splice(0)])]
  }

  /** Leaves the page, and keeps its complaints. */
  async leave(): Promise<void> {
    if (!this.isOnPage) return
    this.complaints.push(...(await this.takeComplaints()))
    this.isOnPage = false
    // Also keeps a link to the same address from being a mere jump within the page.
    await this.tab.goto('about:blank')
  }
}
