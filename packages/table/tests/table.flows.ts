import { expect, flow } from '../../../tests/flows'

/** Runs in the page: the edges of the heading's cells, and of those in the first row. */
const edges = () =>
  ['.mt-table thead tr', '.mt-table tbody tr'].map((row) =>
    [...document.querySelector(row)!.children].map((cell) => {
      const { left, width } = cell.getBoundingClientRect()
      return [Math.round(left), Math.round(width)]
    }),
  )

flow('columns share the room, and fixed ones and the header stay in view', async ({ ui }) => {
  await ui.openStory('components-table--orders')
  await ui.resize(1200, 700)
  const [wide] = await ui.evaluate(edges)
  expect([wide[0][1], wide[1][1], wide[4][1]]).toEqual([48, 90, 120])
  expect(wide[5][1] / wide[3][1]).toBeCloseTo(200 / 140, 1)

  await ui.resize(600, 700)
  const [before] = await ui.evaluate(edges)
  expect(before.map(([, width]) => width)).toEqual([48, 90, 48, 140, 120, 200, 110, 96])
  const top = await ui.evaluate(() => {
    const scroller = document.querySelector('.mt-table__scroller')!
    scroller.scrollTo(150, 60)
    const topOf = (element: Element) => element.getBoundingClientRect().top
    return topOf(scroller.querySelector('th')!) - topOf(scroller)
  })
  const [head, body] = await ui.evaluate(edges)
  expect([top, head]).toEqual([0, body])
  expect(head.map(([left], at) => before[at][0] - left)).toEqual([0, 0, 150, 150, 150, 150, 150, 0])
  await ui.hasNoSideScroll()
})

flow('a clipped cell has a tooltip, and a filter works by keyboard', async ({ ui }) => {
  await ui.openStory('components-table--orders')
  await ui.resize(900, 700)
  await ui
    .role('cell', /^Deliver/)
    .at(1)
    .hover()
  await ui.role('tooltip', /an hour before$/).shows()
  await ui.role('cell', 'Oak boards').hover()
  await ui.role('tooltip').isGone()
  await ui.role('button', 'Filter by State').focus()
  await ui.press('Enter')
  await ui.role('checkbox', 'Paid').has({ focused: true })
  await ui.press('Space', 'Escape')
  await ui.role('button', 'Filter by State (1)').has({ focused: true })
  await ui.role('button', 'Delete').hasCount(3)
})

flow('a column is resized by the arrow keys', async ({ ui }) => {
  await ui.openStory('components-table--grouped')
  const [, before] = await ui.evaluate(edges)
  await ui.role('separator', 'Width of Plan').focus()
  await ui.press('ArrowRight', 'ArrowRight')
  const [, after] = await ui.evaluate(edges)
  expect(Math.abs(after[1][0] - before[1][0])).toBeLessThanOrEqual(1)
  expect(Math.abs(after[1][1] - before[1][1] - 20)).toBeLessThanOrEqual(1)
})

flow('virtual rows reach the last of 100,000 with few elements, and keep focus', async ({ ui }) => {
  await ui.openStory('components-table--virtual')
  await ui.role('checkbox', 'Select row 2').click()
  await ui.evaluate(() => document.querySelector('.mt-table__scroller')!.scrollTo(0, 1e7))
  await ui.role('cell', 'Part 100000').shows()
  expect(await ui.evaluate(() => document.querySelectorAll('tr').length)).toBeLessThan(30)
  await ui.role('checkbox', 'Select row 2').has({ focused: true, checked: true })
})
