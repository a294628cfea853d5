import { expect, test } from '../../../tests/support/browser'

test('an empty file list is missing, and a reset empties a file input', async ({
  page,
  openStory,
}) => {
  await openStory('forms-form--native-inputs')
  const plans = page.getByLabel('Plans')
  const file = { name: 'plan.txt', mimeType: 'text/plain', buffer: Buffer.from('a') }
  await plans.setInputFiles(file)
  await plans.setInputFiles([])
  await page.getByRole('button', { name: 'Send' }).click()
  await expect(plans).toHaveAccessibleDescription('Plans is required')
  await plans.setInputFiles(file)
  await page.getByRole('button', { name: 'Reset' }).click()
  await expect(plans).toHaveValue('')
})
