import { expect, type FrameLocator, type Page } from '@playwright/test'

/** Drives the login form until it has shown an error, styled, and then submitted. */
export async function signIn(
  page: Page | FrameLocator,
  { required = 'User name is required', primary = 'rgb(59, 91, 219)' } = {},
): Promise<void> {
  const [name, submit] = [
    page.getByLabel('User name'),
    page.getByRole('button', { name: 'Sign in' }),
  ]
  await expect(submit).toHaveCSS('background-color', primary, { timeout: 90_000 })
  await expect(name.locator('..')).toHaveCSS('border-top-width', '1px')
  await expect(name).toHaveCSS('border-top-width', '0px')
  await submit.click()
  await expect(name).toHaveAccessibleDescription(required)
  await expect(page.getByText(required)).toHaveCSS('font-size', '13px')
  await name.fill('ash')
  await page.getByLabel('Password', { exact: true }).fill('123456')
  await submit.click()
  await expect(page.getByText('Signed in as ash')).toBeVisible()
}
