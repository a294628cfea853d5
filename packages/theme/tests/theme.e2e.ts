import { expect, test } from '../../../tests/support/browser'

test('a primary colour on a subtree reaches its controls, in dark too', async ({
  page,
  openStory,
}) => {
  for (const theme of ['light', 'dark']) {
    await openStory('theme-tokens--overrides', { theme })
    await expect(page.getByRole('button', { name: '#0b7285' })).toHaveCSS(
      'background-color',
      'rgb(11, 114, 133)',
    )
    const inks = await page
      .getByRole('button', { name: 'Plain' })
      .evaluateAll((all) => all.map((each) => getComputedStyle(each).color))
    expect(new Set(inks).size).toBe(inks.length)
  }
})

test('dark follows an attribute, a class or the system, and light can nest in it', async ({
  page,
  openStory,
}) => {
  await openStory('components-button--playground')
  const surface = (outer: string, inner = '') =>
    page.evaluate((html) => {
      document.body.insertAdjacentHTML('beforeend', html)
      return getComputedStyle(document.body.lastElementChild!.firstElementChild!).backgroundColor
    }, `<div ${outer}><p ${inner} style="background: var(--mt-color-surface)"></p></div>`)
  const [light, dark] = ['rgb(255, 255, 255)', 'rgb(22, 24, 29)']
  expect(await surface('data-theme="dark"')).toBe(dark)
  expect(await surface('class="dark"')).toBe(dark)
  expect(await surface('class="dark"', 'data-theme="light"')).toBe(light)
  expect(await surface('data-theme="auto"')).toBe(light)
  await page.emulateMedia({ colorScheme: 'dark' })
  expect(await surface('data-theme="auto"')).toBe(dark)
  expect(await surface('')).toBe(light)
})

test('focus and outlines show in forced colours, and motion can be reduced', async ({
  page,
  openStory,
}) => {
  await page.emulateMedia({ forcedColors: 'active', reducedMotion: 'reduce' })
  await openStory('forms-form--login')
  const button = page.getByRole('button', { name: 'Sign in' })
  await page.keyboard.press('Tab')
  await expect(page.getByLabel('User name').locator('..')).toHaveCSS('outline-style', 'solid')
  for (let tabs = 0; tabs < 3; tabs++) await page.keyboard.press('Tab')
  await expect(button).toHaveCSS('outline-style', 'solid')
  await expect(button).not.toHaveCSS('border-top-color', 'rgba(0, 0, 0, 0)')
  await expect(button).toHaveCSS('transition-duration', '0s')
})

test('a compact row takes 50 px with its message, and the default comes back inside', async ({
  page,
  openStory,
}) => {
  await openStory('theme-tokens--density')
  const rows = (name: string) =>
    page
      .getByRole('form', { name })
      .locator('.mt-form-item')
      .evaluateAll((all) =>
        all.map((each) => each.clientHeight + parseFloat(getComputedStyle(each).marginBottom)),
      )
  expect(await rows('Compact')).toEqual([50, 50, 50, 50, 50])
  expect(await rows('Default')).toEqual([66])
  await page.getByRole('button', { name: 'Save' }).click()
  await expect(page.getByText('Name is required')).toBeVisible()
  expect(await rows('Compact')).toEqual([50, 50, 50, 50, 50])

  const small = { size: 'small', density: 'compact' }
  await openStory('theme-tokens--density', small)
  expect(await rows('Compact')).toEqual([46, 46, 46, 46, 46])
  const sides = await page
    .locator('.story :is(button, [role=button], .mt-input__box, .mt-tick-box-group)')
    .evaluateAll((all: HTMLElement[]) =>
      all.flatMap((each) => [each.offsetWidth, each.offsetHeight]),
    )
  expect(Math.min(...sides)).toBe(24)

  await openStory('components-button--playground', small)
  await expect(page.getByRole('button', { name: 'Save changes' })).toHaveCSS('height', '24px')
})
