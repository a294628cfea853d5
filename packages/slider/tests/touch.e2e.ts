import { expect, test } from '../../../tests/support/browser'

test.use({ hasTouch: true, viewport: { width: 320, height: 400 } })

test('a finger drags a slider along, and scrolls the page across it', async ({
  page,
  openStory,
}) => {
  await openStory('components-slider--settings', { direction: 'rtl' })
  const device = await page.context().newCDPSession(page)
  const box = (await page.locator('.mt-slider__track').nth(2).boundingBox())!
  async function swipe(right: number, down: number): Promise<void> {
    const [x, y] = [box.x + box.width / 2, box.y + box.height / 2]
    for (const share of [0, 0.25, 0.5, 1]) {
      const touchPoints = [{ x: x + right * share, y: y + down * share }]
      await device.send('Input.dispatchTouchEvent', {
        type: share ? 'touchMove' : 'touchStart',
        touchPoints,
      })
    }
    await device.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] })
  }
  const fan = page.getByRole('slider', { name: 'Fan speed' })
  await swipe(-box.width / 2, 0)
  await expect(fan).toHaveValue('9')
  await swipe(0, -120)
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0)
  await expect(fan).toHaveValue('9')
})
