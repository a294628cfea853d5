import { expect, test } from '../../../tests/support/browser'
import { doubleClick, hold } from '../../../tests/support/gestures'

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
