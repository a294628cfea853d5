import { expect, flow } from '../../../tests/flows'

flow('a cascader of 3,000 regions fits 320 px, and is searched', async ({ ui }) => {
  await ui.openStory('components-cascader--regions')
  await ui.resize(320, 640)
  const address = ui.role('combobox', 'Address')
  await address.click()
  await ui.role('treeitem', 'District 3').shows()
  await ui.isAccessible()
  for (const name of ['Hebei', 'City 4']) await ui.role('treeitem', name).click()
  const { box } = await ui.role('tree', 'City 4').state()
  expect(box.x + box.width).toBeLessThanOrEqual(320)
  await ui.role('treeitem', 'District 2').click()
  await address.has({ value: 'Hebei / City 4 / District 2', focused: true })

  await ui.type('yunnan')
  await ui.role('option', 'Yunnan / City 1 / District 2').shows()
  await ui.isAccessible()
  await ui.press('ArrowDown', 'Enter')
  await ui.css('output').has({ text: '32, 3210, 321011' })
})
