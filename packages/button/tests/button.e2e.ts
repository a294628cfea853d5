import { expect, test } from '../../../tests/support/browser'
import { doubleClick, hold } from '../../../tests/support/gestures'

test('a loading button keeps focus and ignores mouse and keyboard', async ({ page, openStory }) => {
  await page.clock.install()
  await openStory('components-button--states')
  await page.clock.pauseAt(Date.now() + 60_000)
  const save = page.getByRole('button', { name: 'Save' })
  await save.press('Enter')
  await expect(save).toHaveAttribute('aria-busy', 'true')
  await page.keyboard.press('Enter')
  await page.keyboard.press('Space')
  await expect(save).toBeFocused()
  await save.click({ force: true })
  await expect(page.getByText('Saves: 1')).toBeVisible()
})

test('a held key presses once, and two quick clicks press twice', async ({ page, openStory }) => {
  await openStory('components-button--states')
  const add = page.getByRole('button', { name: 'Add row' })
  await add.evaluate((button: HTMLElement) =>
    button.addEventListener('click', () => (button.title += 'x')),
  )
  await add.focus()
  await hold(page, 'Enter')
  await hold(page, 'Space')
  await expect(add).toHaveAttribute('title', 'xx')
  await doubleClick(add)
  await expect(add).toHaveAttribute('title', 'xxxx')
})
