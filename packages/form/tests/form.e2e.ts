import { expect, expectAccessible, test } from '../../../tests/support/browser'

test('the login form rejects and submits by mouse', async ({ page, openStory }) => {
  await openStory('forms-form--login')
  const [submit, password] = [
    page.getByRole('button', { name: 'Sign in' }),
    page.getByLabel('Password', { exact: true }),
  ]
  const before = await submit.boundingBox()
  await submit.click()
  await expect(page.getByLabel('User name')).toBeFocused()
  await expect(page.getByLabel('User name')).toHaveAccessibleDescription('User name is required')
  // One line was reserved for each message.
  expect(await submit.boundingBox()).toEqual(before)
  await expectAccessible(page)

  await page.getByLabel('User name').fill('ash')
  for (const bad of ['12345', '1234567890123']) {
    await password.fill(bad)
    await submit.click()
    await expect(password).toHaveAccessibleDescription('Password must be 6 to 12 characters')
  }
  await password.fill('123456')
  await submit.click()
  await expect(page.getByRole('status')).toHaveText('Signed in as ash')
})

test('the login form rejects and submits by keyboard, and the page stays', async ({
  page,
  openStory,
}) => {
  await openStory('forms-form--login')
  await page.evaluate('window.stayed = true')
  await page.keyboard.press('Tab')
  await page.keyboard.type('ash\n')
  await expect(page.getByLabel('Password', { exact: true })).toBeFocused()
  await page.keyboard.type('123456789012\n')
  await expect(page.getByRole('status')).toHaveText('Signed in as ash')
  expect(await page.evaluate('window.stayed')).toBe(true)
})

test('Enter submits with many inputs and no button, and with one input', async ({
  page,
  openStory,
}) => {
  await openStory('forms-form--playground')
  await page.getByLabel('Email').press('Enter')
  await expect(page.getByLabel('Name')).toBeFocused()
  await openStory('forms-form--warnings')
  await page.getByLabel('Password', { exact: true }).press('Enter')
  await expect(page.locator('output')).toHaveText('Saved')
})

test('the Enter of an IME does not submit, and a submit takes its visible text', async ({
  page,
  openStory,
}) => {
  await openStory('forms-form--login')
  await page.getByLabel('Password', { exact: true }).fill('123456')
  await page.getByLabel('User name').fill('a')
  const ime = await page.context().newCDPSession(page)
  await ime.send('Input.imeSetComposition', { text: '한', selectionStart: 1, selectionEnd: 1 })
  await ime.send('Input.dispatchKeyEvent', {
    type: 'keyDown',
    key: 'Enter',
    windowsVirtualKeyCode: 229,
    text: '\r',
  })
  await expect(page.getByRole('button', { name: 'Sign in' })).not.toHaveAttribute('aria-busy')
  await page.evaluate(() => document.querySelector('form')!.requestSubmit())
  await expect(page.getByRole('status')).toHaveText('Signed in as a한')
})

test('a failed submit scrolls to its first error, clear of a scroll margin', async ({
  page,
  openStory,
}) => {
  await openStory('forms-form--login')
  await page.addStyleTag({
    content: 'form { padding-block: 2000px } input { scroll-margin-top: 150px }',
  })
  await page.evaluate(() => {
    scrollTo(0, 4000)
    document.querySelector('form')!.requestSubmit()
  })
  await expect(page.getByLabel('User name')).toBeFocused()
  expect((await page.getByLabel('User name').boundingBox())!.y).toBeCloseTo(150, -1)
})

test('a long message grows, and never moves a button from under a press', async ({
  page,
  openStory,
}) => {
  await page.setViewportSize({ width: 320, height: 640 })
  await openStory('forms-form--messages')
  const button = page.getByRole('button', { name: 'Send a new code' })
  const before = (await button.boundingBox())!
  await page.getByLabel('Code').focus()
  await button.click({ position: { x: 20, y: 3 }, delay: 150 })
  await expect(page.locator('output')).toHaveText('A new letter is on its way')
  const message = (await page.getByText('It is on the back').boundingBox())!
  const after = (await button.boundingBox())!
  expect(after.y).toBeGreaterThan(before.y + 10)
  expect(after.y).toBeGreaterThanOrEqual(message.y + message.height)
})

test('labels share one width by CSS, and move to the top at 320 px', async ({
  page,
  openStory,
}) => {
  await openStory('forms-form--layouts')
  const left = async (label: string) =>
    (await page.getByLabel(label, { exact: true }).boundingBox())!.x
  expect(await left('Name')).toBe(await left('Delivery address'))
  expect(await left('Name')).toBeGreaterThan(130)
  expect(await left('Notes:')).toBe(32 + 160 + 1)
  await page.setViewportSize({ width: 320, height: 640 })
  expect(await left('Name')).toBe(16 + 1)
})

test('a form in a dialog in an item, and a boundary, leave the outer form alone', async ({
  page,
  openStory,
}) => {
  await openStory('forms-form--nested')
  await page.getByRole('button', { name: 'New' }).click()
  await page.getByLabel('Company').press('Enter')
  await expect(page.getByText('Company is required')).toBeVisible()
  await expect(page.getByText('Customer is required')).toHaveCount(0)
  await page.keyboard.type('Oak & Co\n')
  await expect(page.getByLabel('Customer', { exact: true })).toHaveValue('Oak & Co')
  await page.getByLabel('Scratch pad').press('Enter')
  await expect(page.locator('output')).toBeEmpty()
  await page.getByLabel('Customer', { exact: true }).press('Enter')
  await expect(page.locator('output')).toHaveText('Ordered')
})

test('a link in the summary focuses its control', async ({ page, openStory }) => {
  await openStory('forms-form--error-summary', { theme: 'dark' })
  await page.getByRole('button', { name: 'Register' }).click()
  await page.getByRole('link', { name: 'Email is required' }).click()
  await expect(page.getByLabel('Email')).toBeFocused()
  await expectAccessible(page)
})
