import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Page } from '@playwright/test'
import vue from '@vitejs/plugin-vue'
import { build } from 'vite'
import { expect, expectAccessible, test } from '../../../tests/support/browser'
import { serve } from '../../../tests/support/serve'
import { attempt } from '../../../tests/support/shell'

async function exported(page: Page, name: string): Promise<string> {
  const download = page.waitForEvent('download')
  await page.getByRole('button', { name, exact: true }).click()
  return readFileSync(await (await download).path(), 'utf8')
}

/** Builds an app around a component, from the built packages. It prints what is submitted. */
async function buildApp(root: string, component: string): Promise<string> {
  mkdirSync(root, { recursive: true })
  writeFileSync(join(root, 'Form.vue'), component)
  writeFileSync(
    join(root, 'index.html'),
    `<div id="app"></div><output></output>
     <script type="module">
       import { createApp } from 'vue'
       import Form from './Form.vue'
       const onSubmit = (values) => (document.querySelector('output').textContent = JSON.stringify(values))
       createApp(Form, { onSubmit }).mount('#app')
     </script>`,
  )
  await build({
    root,
    configFile: false,
    logLevel: 'error',
    plugins: [vue()],
    resolve: { tsconfigPaths: false },
  })
  return join(root, 'dist')
}

test('a form is designed, previewed, exported, compiled and submitted', async ({
  page,
  openStory,
}, info) => {
  await openStory('forms-form-designer--empty')
  const [palette, canvas, panel] = ['Add a field', 'Form', 'Properties'].map((name) =>
    page.getByRole('group', { name, exact: true }),
  )
  const setting = (label: string) =>
    panel.getByLabel(label, { exact: true }).and(page.locator('input')).first()
  const pick = async (label: string, name: string) => {
    await setting(label).click()
    await page.getByRole('option', { name, exact: true }).click()
  }
  const name = async (label: string, key: string) => {
    await setting('Label').fill(label)
    await setting('Key').fill(key)
    await page.keyboard.press('Tab')
  }
  const company = 'Company </script> {{ 1 }}'

  await palette
    .getByRole('button', { name: 'Text', exact: true })
    .dragTo(canvas.getByText('Drag a field here'))
  await name(company, 'company')
  await pick('Required', 'Always')
  await palette.getByRole('button', { name: 'Switch' }).press('Enter')
  await name('Business', 'business')
  await canvas.getByRole('button', { name: 'Business Switch' }).press('Alt+ArrowUp')
  await palette.getByRole('button', { name: 'Number' }).click()
  await name('Seats', 'seats')
  await setting('Minimum').fill('2')
  await canvas
    .getByRole('button', { name: 'Seats Number' })
    .dragTo(canvas.getByRole('button', { name: 'Business Switch' }))
  await canvas.getByRole('button', { name: company }).click()
  await pick('Visible', 'When all of these hold')
  await pick('Field', 'Business')
  await expectAccessible(page)

  const values = { seats: 3, business: true, company: 'Oak' }
  async function fillIn(): Promise<void> {
    await expect(page.getByLabel(company)).toHaveCount(0)
    await page.getByLabel('Business').check()
    await page.getByLabel('Seats').fill('1')
    await page.getByRole('button', { name: 'Submit' }).click()
    await expect(page.getByText('Enter 2 or more')).toBeVisible()
    await expect(page.getByText(`${company} is required`)).toHaveCSS('font-size', '13px')
    await page.getByLabel('Seats').fill('3')
    await page.getByLabel(company).fill('Oak')
    await page.keyboard.press('Enter')
  }

  await page.getByLabel('Preview').check()
  await fillIn()
  await expect(page.getByRole('status', { name: 'Submitted values' })).toHaveText(
    JSON.stringify(values, null, 2),
  )
  await expectAccessible(page)
  expect(JSON.parse(await exported(page, 'Export JSON')).formItemList).toMatchObject(
    Object.keys(values).map((key) => ({ key })),
  )

  const components = [await exported(page, 'Export Vue'), await exported(page, 'Export markup')]
  for (const [at, component] of components.entries()) {
    const { url, close } = await serve(await buildApp(info.outputPath(`app${at}`), component))
    await page.goto(url)
    await fillIn()
    await expect(page.locator('output')).toHaveText(JSON.stringify(values))
    close()
  }
})

test('exported markup of every type of item passes the type check', async ({
  page,
  openStory,
}, info) => {
  test.slow()
  await openStory('forms-form-designer--empty')
  for (const name of ['booking', 'sign-up', 'controls']) {
    await page
      .locator('[type=file]')
      .first()
      .setInputFiles(`packages/schema-form/stories/${name}.json`)
    await expect(page.locator('[draggable] [aria-pressed]').last()).toContainText(
      { booking: 'terms', 'sign-up': 'city', controls: 'count' }[name]!,
    )
    writeFileSync(info.outputPath(`${name}.vue`), await exported(page, 'Export markup'))
  }
  const compilerOptions = {
    strict: true,
    skipLibCheck: true,
    target: 'es2022',
    module: 'esnext',
    moduleResolution: 'bundler',
  }
  writeFileSync(info.outputPath('tsconfig.json'), JSON.stringify({ compilerOptions }))
  expect(await attempt(`npx --no -- vue-tsc --noEmit -p "${info.outputPath()}"`, '.')).toEqual({
    code: 0,
    output: '',
  })
})

test('import then export loses nothing, from a file as Windows saves it', async ({
  page,
  openStory,
}) => {
  await openStory('forms-form-designer--empty')
  const booking = JSON.parse(readFileSync('packages/schema-form/stories/booking.json', 'utf8'))
  const config = { $schema: 'x', ...booking, owner: { team: 'Größe 😀' } }
  config.formItemList[0].note = [null, 1.5]
  const text = `${JSON.stringify(config, null, 2)}\n`.replace('"team"', '"__proto__"')
  const choose = async (content: string) => {
    const chooser = page.waitForEvent('filechooser')
    await page.getByRole('button', { name: 'Import JSON' }).click()
    const buffer = Buffer.from(`\ufeff${content.replaceAll('\n', '\r\n')}`, 'utf16le')
    await (await chooser).setFiles({ name: 'form.json', mimeType: 'application/json', buffer })
  }
  await choose(text)
  await page.getByRole('button', { name: 'Age Number' }).click()
  await choose(text.replace('"version": 1,', '"version": 1'))
  await expect(page.getByRole('alert')).toContainText('Line 4, column 3')
  expect(await exported(page, 'Export JSON')).toBe(text)
})
