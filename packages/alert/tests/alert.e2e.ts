import { expect, test } from '../../../tests/support/browser'
import { doubleClick, hold } from '../../../tests/support/gestures'

test('a held key closes one alert, and focus goes to a neighbour', async ({ page, openStory }) => {
  await openStory('components-alert--types')
  const close = page.getByRole('button', { name: 'Close' })
  await close.nth(1).focus()
  await hold(page, 'Enter')
  await expect(close).toHaveCount(2)
  await expect(close.last()).toBeFocused()
  await page.keyboard.press('Enter')
  await expect(close).toBeFocused()
})

test('a double click closes one alert', async ({ page, openStory }) => {
  await openStory('components-alert--types')
  const close = page.getByRole('button', { name: 'Close' })
  await doubleClick(close.first())
  await expect(close).toHaveCount(2)
})

test('an alert can be solid and centred', async ({ page, openStory }) => {
  await openStory('components-alert--types')
  const title = page.getByText('The shop closes')
  const alert = page.getByRole('alert').filter({ has: title })
  await expect(alert).toHaveCSS('background-color', 'rgb(242, 176, 54)')
  const [outer, inner] = [(await alert.boundingBox())!, (await title.boundingBox())!]
  const icon = (await alert.getByRole('img').boundingBox())!
  expect(icon.x - outer.x).toBeCloseTo(outer.x + outer.width - inner.x - inner.width, 0)
})
