import type { Page } from 'playwright-core'

export interface Visit {
  label: string
  open(): Promise<void>
  /** How long the page must have been still, in milliseconds. */
  quiet: number
}

export const TIMEOUT = 90_000

export async function openApp(page: Page, url: string): Promise<void> {
  const response = await page.goto(url, { timeout: TIMEOUT })
  if (response && !response.ok()) throw new Error(`the server answered ${response.status()}`)
}

export function routeVisits(page: Page, base: string, routes: string[]): Visit[] {
  const { pathname } = new URL(base)
  const hasHashRoutes = new URL(page.url()).hash.startsWith('#/')
  return (routes.length ? routes : ['/']).map((label) => {
    const below = label.startsWith(pathname) ? label.slice(pathname.length) : label
    const hash = hasHashRoutes && !/#|\.html/.test(below) ? '#/' : ''
    return { label, quiet: 300, open: () => openApp(page, base + hash + below.replace(/^\//, '')) }
  })
}

interface Channel {
  on(event: string, listener: (detail?: { message?: string }) => void): void
  off(event: string, listener: unknown): void
  emit(event: string, detail: object): void
}

/** Runs in the page. Loading the page anew for each story would take many times as long. */
function showStory(storyId: string): Promise<string | undefined> {
  const channel = Reflect.get(window, '__STORYBOOK_ADDONS_CHANNEL__') as Channel
  return new Promise((resolve) => {
    const fine = ['storyRendered', 'storyUnchanged']
    for (const event of [...fine, 'storyMissing', 'storyErrored', 'storyThrewException']) {
      channel.on(event, function heard(detail) {
        channel.off(event, heard)
        resolve(fine.includes(event) ? undefined : (detail?.message ?? event))
      })
    }
    setTimeout(() => resolve('the story did not render in 60 seconds'), 60_000)
    channel.emit('setCurrentStory', { storyId, viewMode: 'story' })
  })
}

export async function storyVisits(page: Page, base: string, parts: string[]): Promise<Visit[]> {
  const index = await (await fetch(`${base}index.json`)).json()
  const ids = Object.values<{ id: string; type: string }>(index.entries)
    .filter(
      ({ id, type }) => type === 'story' && (!parts.length || parts.some((p) => id.includes(p))),
    )
    .map(({ id }) => id)
  if (!ids.length) throw new Error(`No story's id contains ${parts.join(' or ') || 'anything'}.`)
  return ids.map((id) => ({
    label: id,
    quiet: 60,
    async open() {
      await page.waitForFunction('window.__STORYBOOK_PREVIEW__?.storyStoreValue', null, {
        timeout: TIMEOUT,
      })
      const failure = await page.evaluate(showStory, id)
      if (failure) throw new Error(failure)
    },
  }))
}
