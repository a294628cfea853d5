// An Element Plus app is moved by the built command, built, and used.
import { cpSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import vue from '@vitejs/plugin-vue'
import { build } from 'vite'
import { expect, test } from '../../../tests/support/browser'
import { serve } from '../../../tests/support/serve'
import { attempt, run } from '../../../tests/support/shell'

const MIGRATE = 'node packages/migrate/bin.js'

test('a control that stays Element’s works in a moved form, in a moved dialog', async ({
  page,
}, info) => {
  test.setTimeout(180_000)
  const root = info.outputPath('app')
  cpSync('packages/element-bridge/tests/page', root, { recursive: true })
  const { tags } = JSON.parse(await run(`${MIGRATE} "${root}" --write --force --json`, '.'))
  expect(tags).toEqual({ moved: 12, kept: 3 })
  expect(readFileSync(join(root, 'App.vue'), 'utf8')).toContain('<mt-dialog')
  await build({ root, configFile: false, plugins: [vue()], logLevel: 'error' })
  const server = await serve(join(root, 'dist'))
  try {
    await page.goto(server.url)
    const dialog = page.getByRole('dialog', { name: 'New order' })
    const [select, input] = [
      dialog.locator('.el-select__wrapper'),
      dialog.getByRole('combobox', { name: 'Wood' }),
    ]
    const option = (name: string) => page.getByRole('option', { name })
    await page.getByRole('button', { name: 'Order' }).click()
    await expect(select).toContainText('wählen')
    await expect(select).toHaveCSS('min-height', '40px')
    await dialog.getByText('Locked').click()
    await expect(input).toBeDisabled()
    await dialog.getByText('Locked').click()
    await dialog.getByRole('button', { name: 'Save' }).click()
    await expect(dialog.getByText('Choose a wood')).toBeVisible()

    const viewer = page.locator('.el-image-viewer__wrapper')
    for (const close of [
      () => viewer.locator('.el-image-viewer__close').click(),
      () => page.keyboard.press('Escape'),
    ]) {
      await dialog.getByRole('button', { name: 'Drawing' }).click()
      await expect(viewer).toHaveAttribute('popover')
      await close()
      await expect(viewer).toBeHidden()
    }

    // Escape is the list's first. Its last option lies outside the dialog's box.
    await select.click()
    await expect(option('Yew')).toBeVisible()
    await page.keyboard.press('Escape')
    await expect(option('Yew')).toBeHidden()
    await select.click()
    await option('Yew').click()
    await expect(dialog.getByText('Choose a wood')).toBeHidden()
    await dialog.getByRole('spinbutton').fill('50')
    await dialog.getByRole('button', { name: 'Save' }).click()
    await expect(page.locator('output')).toHaveText('{"wood":"Yew","count":9}')

    await page.keyboard.press('Escape')
    await expect(dialog).toBeHidden()
    await page.locator('.el-select__wrapper').first().click()
    await option('Elm').click()
    await expect(page.locator('.el-select__wrapper').first()).toHaveText('Elm')

    await page.getByText('W', { exact: true }).hover()
    await expect(page.getByText('Stock')).toBeVisible()
    await expect(page.getByText('Woods')).toBeHidden()
  } finally {
    server.close()
  }
})

test('the command explains itself, and fails in one line', async () => {
  expect(await run(`${MIGRATE} --help`, '.')).toContain('--write')
  expect(await attempt(`${MIGRATE} nowhere`, '.')).toEqual({
    code: 1,
    output: 'nowhere is no folder\n',
  })
})
