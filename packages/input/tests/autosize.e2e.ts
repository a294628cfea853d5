import { expect, test } from '../../../tests/support/browser'

test('a textarea grows and shrinks in a browser with no field-sizing', async ({
  page,
  openStory,
}) => {
  await page.addInitScript(() => (CSS.supports = () => false))
  await openStory('components-input--variants')
  await page.addStyleTag({ content: 'textarea { field-sizing: fixed !important }' })
  const notes = page.getByLabel('Notes')
  for (const [lines, shown] of [
    [3, 3],
    [9, 4],
    [1, 2],
  ]) {
    await notes.fill('a\n'.repeat(lines).trim())
    await expect(notes).toHaveCSS('height', `${shown * 20}px`)
  }
  await notes.fill('word '.repeat(24))
  await page.setViewportSize({ width: 320, height: 640 })
  await expect(notes).toHaveCSS('height', '80px')
})
