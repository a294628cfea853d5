import { expect, test } from '../../../tests/support/browser'

test.use({ hasTouch: true })

test('a tap on plus steps, and brings up no keyboard', async ({ page, openStory }) => {
  await openStory('components-input-number--amounts')
  const length = page.getByRole('spinbutton', { name: 'Length' })
  await page.getByRole('button', { name: 'Increase' }).first().tap()
  await expect(length).toHaveValue('0.2')
  await expect(length).not.toBeFocused()
})
