import { readFileSync } from 'node:fs'
import { expect, flow } from '../flows'

type Entry = { id: string; type: string }
const { entries } = JSON.parse(readFileSync('storybook-static/index.json', 'utf8'))
const ids = Object.values<Entry>(entries).flatMap(({ id, type }) => (type === 'story' ? id : []))

/** Stories that share a page: loading Storybook takes longer than trying one. */
const BATCH = 8

interface Channel {
  emit(event: string, payload: object): void
  once(event: string, listener: () => void): void
}
declare const __STORYBOOK_ADDONS_CHANNEL__: Channel

/** Runs in the page, and does what the sidebar or the toolbar does. */
const tellStorybook = ([event, payload]: [string, object]): Promise<void> =>
  new Promise((resolve) => {
    __STORYBOOK_ADDONS_CHANNEL__.once('storyFinished', () => resolve())
    __STORYBOOK_ADDONS_CHANNEL__.emit(event, payload)
  })

for (let start = 0; start < ids.length; start += BATCH) {
  const batch = ids.slice(start, start + BATCH)
  flow(
    `${batch.join(', ')}: each is accessible, light and dark, and fits 320 px`,
    async ({ ui }) => {
      flow.slow()
      async function check(theme: string, direction: string): Promise<void> {
        await ui.evaluate(tellStorybook, ['updateGlobals', { globals: { theme, direction } }])
        await ui.css('.story').has({ visible: true, style: { 'color-scheme': theme, direction } })
        await ui.isAccessible()
      }

      await ui.openStory(batch[0])
      for (const storyId of batch) {
        await flow.step(storyId, async () => {
          if (storyId !== batch[0])
            await ui.evaluate(tellStorybook, ['setCurrentStory', { storyId, viewMode: 'story' }])
          expect(await ui.evaluate(() => location.search)).toContain(`id=${storyId}`)
          await ui.resize(1280, 720)
          await check('light', 'ltr')
          await ui.resize(320, 640)
          await ui.hasNoSideScroll()
          await check('dark', 'rtl')
          await ui.hasNoSideScroll()
          expect(await ui.takeComplaints()).toEqual([])
        })
      }
    },
  )
}
