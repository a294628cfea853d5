import { expect, expectAccessible, test } from '../../../tests/support/browser'
import { doubleClick, hold } from '../../../tests/support/gestures'
import { moveIntoShadowRoot } from '../../../tests/support/shadow-story'

for (const [kind, name] of Object.entries({
  'an MtButton': 'Delete…',
  'a native button': 'Terms…',
})) {
  test(`a key held on ${kind} neither answers its confirm nor opens it again`, async ({
    page,
    openStory,
  }) => {
    await openStory('components-message--service')
    const opener = page.getByRole('button', { name })
    await opener.focus()
    await hold(page, 'Enter')
    await expect(page.getByRole('alertdialog')).toHaveCount(1)
    expect(await page.getByRole('alert').count()).toBe(0)
    await hold(page, 'Enter')
    await expect(page.getByRole('alert')).toHaveCount(1)
    await expect(page.getByRole('alertdialog')).toHaveCount(0)
    await expect(opener).toBeFocused()
  })

  test(`a double click on ${kind} does not press the answer that opens under it`, async ({
    page,
    openStory,
  }) => {
    await openStory('components-message--service')
    await page.addStyleTag({ content: '.mt-confirm button { position: fixed; inset: 0 }' })
    await doubleClick(page.getByRole('button', { name }))
    await expect(page.getByRole('alertdialog')).toHaveCount(1)
    expect(await page.getByRole('alert').count()).toBe(0)
  })
}

test('a held Escape closes the confirm, and not the dialog under it', async ({
  page,
  openStory,
}) => {
  await openStory('components-message--service')
  await page.getByRole('button', { name: 'From a dialog…' }).click()
  await page.keyboard.press('Shift')
  await page.getByText('Terms…').dispatchEvent('click')
  await hold(page, 'Escape')
  await expect(page.getByRole('alertdialog')).toHaveCount(0)
  await expect(page.getByRole('dialog')).toBeVisible()
})

test('a double click, or a held key, closes one message', async ({ page, openStory }) => {
  await page.clock.install()
  await openStory('components-message--service')
  await page.clock.pauseAt(Date.now() + 60_000)
  await page.getByRole('button', { name: 'Save' }).click({ clickCount: 3 })
  const close = page.getByRole('button', { name: 'Close' })
  await doubleClick(close.first())
  await expect(close).toHaveCount(2)
  await close.first().focus()
  await hold(page, 'Enter')
  await expect(close).toHaveCount(1)
})

test('a long confirm opens at its start, and keys scroll it', async ({ page, openStory }) => {
  await page.setViewportSize({ width: 320, height: 480 })
  await openStory('components-message--service')
  await page.getByRole('button', { name: 'Terms…' }).click()
  const title = page.getByRole('heading', { name: 'Terms' })
  const accept = page.getByRole('button', { name: 'Accept' })
  await expect(title).toBeInViewport()
  await expect(accept).toBeInViewport()
  await expect(accept).toBeFocused()
  await expectAccessible(page)
  await page.keyboard.press('PageDown')
  await expect(title).not.toBeInViewport()
})

test.describe('on a touch screen', () => {
  test.use({ hasTouch: true })

  test('a tapped message still goes', async ({ page, openStory }) => {
    await openStory('components-message--service')
    await page.getByRole('button', { name: 'Save' }).tap()
    await page.getByText('Saved').tap()
    await expect(page.getByRole('alert')).toHaveCount(0)
  })
})

test('in a shadow root, messages are styled and can be reached over a modal', async ({
  page,
  openStory,
}) => {
  await openStory('components-message--service', { theme: 'dark' })
  await moveIntoShadowRoot(page)
  // With no focus in the app, as for a call from an interceptor.
  await page.getByRole('button', { name: 'Save' }).dispatchEvent('click')
  await expect(page.getByRole('alert')).toHaveCSS('display', 'flex')
  await page.getByRole('button', { name: 'Close' }).click()

  await page.getByRole('button', { name: 'Delete…' }).click()
  await expect(page.getByRole('alertdialog')).toHaveCSS('background-color', 'rgb(32, 35, 42)')
  await page.keyboard.press('Escape')
  await page.getByRole('button', { name: 'Close' }).click()

  await page.getByRole('button', { name: 'From a dialog…' }).click()
  await page.getByRole('button', { name: 'Warn' }).dblclick()
  await page.getByRole('button', { name: 'Close' }).first().click()
  await page.keyboard.press('Escape')
  await expect(page.getByRole('dialog')).toBeHidden()
  await expect(page.getByRole('alert')).toHaveCSS('display', 'flex')
  await expect(page.getByRole('alert')).toBeVisible()
})
