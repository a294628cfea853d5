import { expect, flow } from '.'

const AGENTS = { chromium: /Chrome\//, firefox: /Firefox\//, webkit: /Version\/[\d.]+ Safari\// }

flow(
  'the driver has the engine that it names, and its input is the browser’s own',
  async ({ ui, engineName }) => {
    await ui.openStory('components-input--typing')
    expect(await ui.evaluate(() => navigator.userAgent)).toMatch(AGENTS[engineName])
    await ui.evaluate(() => {
      for (const type of ['pointerdown', 'keydown'])
        addEventListener(type, ({ isTrusted }) => (document.body.title += `${type} ${isTrusted};`))
    })
    await ui.label('Name').click()
    await ui.type('a')
    await ui.has({ attributes: { title: 'pointerdown true;keydown true;' } })
  },
)

flow('the driver sees warnings, errors and rejections', async ({ ui }) => {
  await ui.openStory('components-input--typing')
  await ui.evaluate(() => {
    // An engine may hide the errors of a script that the driver runs, so the page runs this one.
    const text = `console.warn('warned'); Promise.reject(new Error('rejected')); throw new Error('thrown')`
    document.head.append(Object.assign(document.createElement('script'), { text }))
  })
  const seen: string[] = []
  await expect
    .poll(async () => (seen.push(...(await ui.takeComplaints())), seen.join()))
    .toMatch(/warned.*thrown.*rejected/)
})

flow('two clicks in a row are no double click', async ({ ui }) => {
  await ui.openStory('components-input--typing')
  await ui.evaluate(() =>
    addEventListener('mousedown', ({ detail }) => (document.body.title += detail)),
  )
  for (const count of [1, 1, 2, 1]) await ui.label('Name').click(count)
  await ui.has({ attributes: { title: '11121' } })
})
