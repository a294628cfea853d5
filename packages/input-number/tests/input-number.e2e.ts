import { expect, expectAccessible, test } from '../../../tests/support/browser'

test('a spin button steps by key, reads a German paste, and refuses to guess', async ({
  page,
  openStory,
}) => {
  await openStory('components-input-number--amounts', { locale: 'de' })
  const [length, price] = ['Length', 'Price'].map((name) => page.getByRole('spinbutton', { name }))
  await length.press('ArrowUp')
  await length.press('ArrowUp')
  await expect(length).toHaveValue('0,3')
  await expect(length).toHaveAttribute('aria-valuenow', '0.3')
  await page.keyboard.press('Tab')
  await expect(price).toBeFocused()

  await page.keyboard.insertText('12.5')
  await page.keyboard.press('Enter')
  await expect(price).toHaveAccessibleDescription('Bitte eine Zahl wie 1234,50 eingeben')
  await expect(price).toHaveValue('12.5')
  await expect(page.locator('output')).toBeEmpty()
  await expectAccessible(page)

  await page.getByRole('button', { name: 'Reset' }).click()
  await expect(price).toHaveValue('')
  await price.fill(' €1.234,5 ')
  await price.press('Enter')
  await expect(page.locator('output')).toHaveText('{"length":0.1,"price":1234.5}')
})
