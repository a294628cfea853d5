import { expect } from '@playwright/test'
import { flow } from '../../../tests/flows'

flow('values line up in columns, and stand in one in a narrow window', async ({ ui }) => {
  await ui.openStory('components-descriptions--order')
  const boxOf = async (text: string) => (await ui.text(text).state()).box
  await ui.resize(900, 700)
  const [customer, total] = [await boxOf('Ash Outlet'), await boxOf('€248.00')]
  expect(total.y).toBe(customer.y)
  await ui.text('Post').has({ box: { x: total.x, width: total.width } })
  const end = expect.closeTo(total.x + total.width - customer.x, 0)
  await ui
    .css('dd')
    .at(5)
    .has({ text: expect.stringMatching(/^Ring/), box: { x: customer.x, width: end } })
  await ui.text('March 2021').has({ box: { x: (await boxOf('shop@example.com')).x } })

  await ui.resize(460, 700)
  await ui.text('€248.00').has({ box: { x: (await boxOf('Ash Outlet')).x } })
  await ui.hasNoSideScroll()
})
