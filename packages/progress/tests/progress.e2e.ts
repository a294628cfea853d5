import { expect, test } from '../../../tests/support/browser'

test('a bar is filled to its percentage, and moves only where motion is welcome', async ({
  page,
  openStory,
}) => {
  await openStory('components-progress--uses')
  const widthOf = async (part: string) =>
    (await page.getByLabel('Upload').locator(`.mt-progress__${part}`).boundingBox())!.width
  expect((await widthOf('bar')) / (await widthOf('track'))).toBeCloseTo(0.45)
  const moving = () => page.evaluate(() => document.getAnimations().length)
  await expect.poll(moving).toBe(3)
  await page.emulateMedia({ reducedMotion: 'reduce' })
  await expect.poll(moving).toBe(0)
})
