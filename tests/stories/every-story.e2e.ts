import { readFileSync } from 'node:fs'
import { expect, flow } from '../flows'

type Entry = { id: string; type: string }
const { entries } = JSON.parse(readFileSync('storybook-static/index.json', 'utf8'))
const stories = Object.values<Entry>(entries).filter(({ type }) => type === 'story')

declare const __STORYBOOK_ADDONS_CHANNEL__: { emit(event: string, payload: object): void }

for (const { id } of stories) {
  flow(`${id} is accessible, light and dark, and fits 320 px`, async ({ ui }) => {
    await ui.openStory(id)
    await ui.isAccessible()
    await ui.resize(320, 640)
    await ui.hasNoSideScroll()

    // As the toolbar does.
    await ui.evaluate(() =>
      __STORYBOOK_ADDONS_CHANNEL__.emit('updateGlobals', {
        globals: { theme: 'dark', direction: 'rtl' },
      }),
    )
    await expect
      .poll(() => ui.evaluate(() => getComputedStyle(document.documentElement).colorScheme))
      .toBe('dark')
    await ui.isAccessible()
    await ui.hasNoSideScroll()
  })
}
