import type { Locator, Page } from '@playwright/test'
import { expect, expectAccessible, expectNoSideScroll, test } from '../support/browser'
import { freePort } from '../support/serve'
import { run, withServer } from '../support/shell'

const APP = 'examples/admin'

async function middleOf(element: Locator): Promise<number> {
  const { y, height } = (await element.boundingBox())!
  return Math.round(y + height / 2)
}

function actionsOn(page: Page) {
  const button = (name: string, within: Page | Locator = page) =>
    within.getByRole('button', { name, exact: true })
  return {
    button,
    press: (name: string, within?: Locator) => button(name, within).click(),
    sees: (text: string) =>
      expect(page.getByText(text).filter({ visible: true }).first()).toBeVisible(),
    rows: page.locator('main tbody tr'),
    dialog: page.locator('dialog[open]'),
  }
}

test('a person walks through the admin app', async ({ page, complaints }) => {
  test.setTimeout(120_000)
  const { button, press, sees, rows, dialog } = actionsOn(page)
  /** The browser logs each refused request. Anything else stays, and fails the test. */
  const wasRefused = (status: number) =>
    expect(complaints.splice(0)).toEqual([expect.stringContaining(`a status of ${status}`)])

  const steps: Record<string, () => Promise<void>> = {
    async 'sign in'() {
      await page.getByRole('textbox', { name: 'User name' }).fill('admin')
      const password = page.getByRole('textbox', { name: 'Password' })
      await password.fill('wrong')
      await press('Sign in')
      await sees('Wrong user name or password')
      wasRefused(422)
      await expectAccessible(page)
      await password.fill('mortise')
      await password.press('Enter')
      await expect(rows).toHaveCount(10)
    },

    async 'sort, and delete across pages'() {
      await press('Price')
      await expect(rows.first()).toContainText('$3.20')
      await rows.first().getByRole('checkbox').check()
      await page.getByRole('button', { name: /page 8/i }).click()
      await expect(rows).toHaveCount(2)
      await expect(rows.last()).toContainText('$135.20')
      for (const row of await rows.all()) await row.getByRole('checkbox').check()
      await sees('3 selected')
      await expectAccessible(page)
      await press('Delete')
      await sees('Delete 3 products?')
      await press('Delete', dialog)
      await sees('69 in total')
      await expect(rows).toHaveCount(9)
      await expect(button('Delete')).toBeHidden()
    },

    async 'search, find nothing, and fail'() {
      await page.getByRole('combobox', { name: 'Category' }).click()
      await page
        .getByRole('treeitem', { name: 'Tools', exact: true })
        .locator('.mt-nodes__tick')

        .click()
      await page.keyboard.press('Escape')
      await press('Search')
      await sees('24 in total')
      const ends = page.getByRole('group', { name: 'Added' }).getByRole('combobox')
      const daysAgo = (days: number) =>
        new Date(Date.now() - days * 864e5).toISOString().slice(0, 10)
      await ends.first().fill(daysAgo(11))
      await ends.last().fill(daysAgo(0))
      await page.getByRole('textbox', { name: 'Name or SKU' }).press('Enter')
      await expect(rows).toHaveText([/Sash clamp/, /Mortise chisel/])
      await page.getByRole('textbox', { name: 'Name or SKU' }).fill('teak')
      await press('Search')
      await sees('Nothing was found')
      await press('Account')
      await page.getByRole('menuitem', { name: 'Fail the next request' }).click()
      await sees('The next request will fail')
      await press('Reset')
      await sees('The server is unavailable')
      wasRefused(503)
      let release = () => {}
      const held = new Promise<void>((resolve) => (release = resolve))
      await page.route('**/api/products?*', (route) => held.then(() => route.continue()), {
        times: 1,
      })
      await press('Try again')
      await expect(page.locator('main [aria-busy=true]').first()).toBeVisible()
      release()
      await sees('69 in total')
    },

    async 'add with a photo, and edit'() {
      await press('Add product')
      await dialog.getByRole('textbox', { name: 'Name' }).fill('Teak plug')
      const sku = dialog.getByRole('textbox', { name: 'SKU' })
      await sku.fill('brd-1072')
      await dialog.getByRole('combobox', { name: 'Category' }).click()
      await dialog.getByRole('treeitem', { name: 'Fixings' }).click()
      await dialog.getByRole('spinbutton', { name: 'Price' }).fill('0.5')
      await dialog.locator('[type=file]').setInputFiles('docs/images/admin.png')
      await press('Save')
      await expect(sku).toHaveAccessibleDescription(/Oak board, small has this SKU/)
      await expect(sku).toBeFocused()
      wasRefused(422)
      await expectAccessible(page)
      await sku.fill('FIX-2000')
      await press('Save')
      await expect(rows.first()).toContainText(/Teak plug.*Sold out/)
      await press('Edit Teak plug')
      await expect(dialog).toContainText('admin.png')
      await dialog.getByRole('spinbutton', { name: 'Stock' }).fill('30')
      await press('Save')
      await expect(rows.first()).toContainText('In stock')
      await expect(rows.first().locator('img')).toHaveJSProperty('naturalWidth', 1280)
    },

    async 'place an order, whose errors follow their rows'() {
      await page.getByRole('link', { name: 'New order' }).click()
      await expect(page.getByRole('navigation', { name: 'Breadcrumb' })).toHaveText(
        /Orders.*New order/,
      )
      await page.getByRole('textbox', { name: 'Customer' }).fill('Quay Boatyard')
      await page.getByRole('combobox', { name: 'Delivery date' }).fill('2031-03-08')
      await press('Add a line')
      await rows.last().getByRole('combobox').fill('teak')
      await page.getByRole('option', { name: 'Teak plug' }).click()
      await rows.last().getByRole('spinbutton').fill('31')
      await press('Place order')
      await expect(rows.first()).toContainText('Product is required')
      expect(await middleOf(rows.first().getByRole('combobox'))).toBe(
        await middleOf(rows.first().getByRole('spinbutton')),
      )
      await press('Remove line 1')
      await expect(rows).not.toContainText('required')
      await press('Place order')
      await expect(rows).toContainText('Only 30 in stock')
      wasRefused(422)
      await expectAccessible(page)
      await rows.getByRole('spinbutton').fill('30')
      await sees('Total $15.00')
      await press('Place order')
      await expect(rows.first()).toContainText(/2015.*Quay Boatyard.*Mar 8, 2031.*\$15.00/)
    },

    async 'dark and Chinese, on a phone'() {
      await press('Use the dark theme')
      await press('中文')
      await page.setViewportSize({ width: 320, height: 640 })
      await page.reload()
      await press('菜单')
      await dialog.getByRole('link', { name: '商品' }).click()
      await sees('共 70 条')
      await expect(page).toHaveTitle(/^商品/)
      await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark')
      expect(await middleOf(button('上一页'))).toBe(await middleOf(button('下一页')))
      await expectNoSideScroll(page)
      expect(await page.getByRole('main').evaluate((main) => main.scrollWidth)).toBe(320)
      await expectAccessible(page)
      await expect(rows.first()).toHaveCSS(
        'background-color',
        await page.locator('.mt-card').evaluate((card) => getComputedStyle(card).backgroundColor),
      )
      await press('账户')
      await page.getByRole('menuitem', { name: '退出登录' }).click()
      await expect(page).toHaveURL(/sign-in/)
      expect((await page.request.get(new URL('/api/products', page.url()).href)).status()).toBe(401)
    },
  }

  await run('npm run build', APP)
  const port = await freePort()
  await withServer(`npm run preview -- --port ${port}`, APP, port, async (url) => {
    await page.goto(url)
    for (const [name, step] of Object.entries(steps)) await test.step(name, step)
  })
})
