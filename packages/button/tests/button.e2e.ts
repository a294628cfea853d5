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

test('buttons have one gap, which no popup moves, and a group keeps its corners', async ({
  page,
  openStory,
}) => {
  await openStory('components-button--spacing')
  const button = (name: string) => page.getByRole('button', { name })
  const box = async (name: string) => (await button(name).boundingBox())!
  const gap = async (a: string, b: string) =>
    Math.round((await box(b)).x - (await box(a)).x - (await box(a)).width)
  const gaps = async () => [
    await gap('Publish', 'Save a draft'),
    await gap('Save a draft', 'Undo'),
    await gap('Undo', 'Redo'),
    await gap('Redo', 'Preview'),
    await gap('Import', 'Export'),
    await gap('Archive', 'Delete'),
  ]
  expect(await gaps()).toEqual([8, 8, -1, 8, 8, 16])

  // What a dropdown and an open tooltip put into the page.
  await page.evaluate(() => {
    for (const each of document.querySelectorAll('.story .mt-button')) {
      if (/Redo|Preview/.test(each.textContent)) {
        const dropdown = Object.assign(document.createElement('div'), { className: 'mt-dropdown' })
        dropdown.style.cssText = 'display: inline-flex; vertical-align: middle'
        each.replaceWith(dropdown)
        dropdown.append(each)
      }
      ;(each.closest('.mt-dropdown') ?? each).insertAdjacentHTML(
        'afterend',
        '<div class="mt-popup" popover></div>',
      )
    }
  })
  expect(await gaps()).toEqual([8, 8, -1, 8, 8, 16])
  await expect(button('Undo')).toHaveCSS('border-radius', '8px 0px 0px 8px')
  await expect(button('Redo')).toHaveCSS('border-radius', '0px 8px 8px 0px')

  await page.setViewportSize({ width: 320, height: 640 })
  const [first, wrapped] = [await box('Publish'), await box('Undo')]
  expect(wrapped.x).toBe(first.x)
  expect(wrapped.y - first.y - first.height).toBe(4)

  await page.setViewportSize({ width: 900, height: 640 })
  await openStory('components-button--states')
  await page.addStyleTag({ content: '.story .row { display: block }' })
  expect(await gap('Small', 'Default')).toBe(0)
  await page.addStyleTag({ content: ':root { --mt-button-gap: 12px }' })
  expect([await gap('Small', 'Default'), await gap('Day', 'Week')]).toEqual([12, -1])
  await openStory('theme-tokens--density')
  await page.addStyleTag({ content: ':root { --mt-button-gap: 12px }' })
  expect(await gap('Save', 'Reset')).toBe(8)
})

test('a button takes any colour, with a text that reads on it', async ({ page, openStory }) => {
  await openStory('components-button--variants')
  const gold = page.getByRole('button', { name: 'Gold' })
  await expect(gold).toHaveCSS('background-color', 'rgb(255, 215, 0)')
  await expect(gold).toHaveCSS('color', /0 0 0/)
})
