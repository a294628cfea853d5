import { expect } from '@playwright/test'
import { flow } from '../../../tests/flows'

const near = (pixels: number) => expect.closeTo(pixels, 0)

flow('columns follow their spans, offsets, gutter and breakpoints', async ({ ui }) => {
  await ui.openStory('components-row--grid')
  for (const [window, span] of [
    [1000, 6],
    [800, 8],
    [500, 12],
  ]) {
    await ui.resize(window, 700)
    const { x, y, width } = (await ui.css('.mt-row').at(0).state()).box
    const unit = (width + 16) / 24
    await ui
      .text('Returns')
      .has({ box: { x: near(x + unit * span), y, width: near(unit * span - 16) } })
    await ui.text('No gutter').has({ box: { width: near((unit * 16 - 16) / 2) } })
    await ui.text('Offset').has({ box: { x: near(window < 768 ? x : x + unit * 6) } })
    await ui
      .css('.mt-row:last-child > [data-xs=none]')
      .has({ style: { display: window < 768 ? 'none' : 'block' } })
    await ui.hasNoSideScroll()
  }
})

flow('columns share one line in a form, and inside one of its items', async ({ ui }) => {
  await ui.openStory('components-row--booking')
  const boxOf = async (name: string) =>
    (await ui.css(`.mt-col:has([aria-label=${name}])`).state()).box
  for (const window of [1000, 777, 501]) {
    await ui.resize(window, 700)
    const item = (await ui.css('.mt-form-item__content:has(> .mt-col)').state()).box
    for (const [first, last] of [
      ['From', 'Until'],
      ['Postcode', 'Town'],
    ]) {
      const [start, end] = [await boxOf(first), await boxOf(last)]
      expect([start.x, end.y, end.x + end.width]).toEqual([
        near(item.x),
        start.y,
        near(item.x + item.width),
      ])
    }
    const { y } = (await ui.role('textbox', 'Adults').state()).box
    await ui.role('textbox', 'Children').has({ box: { y } })
  }
})
