import { expect, test } from '../../../tests/support/browser'

// Each range holds a change of daylight saving. São Paulo's skipped a midnight, and Nuuk's skips
// the last hour of a day.
const ZONES = [
  ['America/New_York', '2026-03-08T00:00-05:00', '2026-03-09T23:59:59.999-04:00'],
  ['America/New_York', '2026-10-31T00:00-04:00', '2026-11-01T23:59:59.999-05:00'],
  ['Asia/Shanghai', '1991-04-14T00:00+08:00', '1991-04-15T23:59:59.999+09:00'],
  ['Australia/Lord_Howe', '2026-10-04T00:00+10:30', '2026-10-05T23:59:59.999+11:00'],
  ['America/Sao_Paulo', '2018-11-04T01:00-02:00', '2018-11-05T23:59:59.999-02:00'],
  ['America/Nuuk', '2026-03-27T00:00-02:00', '2026-03-28T22:59:59.999-02:00'],
]

const shown = (iso: string) => iso.replace(/(\d+)-(\d+)-(\d+).*/, '$2/$3/$1')

for (const [timezoneId, from, to] of ZONES) {
  test.describe(() => {
    test.use({ timezoneId })

    test(`no day moves in ${timezoneId} from ${shown(from)}`, async ({ page, openStory }) => {
      await openStory('components-date-picker--reports')
      const [first, last] = [page.getByLabel('First day'), page.getByLabel('Last day')]
      await first.fill(from.slice(0, 10))
      for (const key of ['ArrowDown', 'Enter', 'ArrowRight', 'Enter'])
        await page.keyboard.press(key)
      await expect(page.locator('output')).toHaveText(`${Date.parse(from)} ${Date.parse(to)}`)
      await expect(first).toHaveValue(shown(from))
      await expect(last).toHaveValue(shown(to))

      // A text names no instant, so even a skipped time stays.
      const outage = page.getByRole('group', { name: 'Outage' }).getByLabel('End')
      await outage.fill(`2027${from.slice(4, 10)} 2:15`.replace('2027-03-08', '2027-03-14'))
      await outage.blur()
      await expect(outage).toHaveValue(/2027 02:15:00$/)
    })
  })
}

test.describe(() => {
  test.use({ hasTouch: true, viewport: { width: 320, height: 640 } })

  test('a pick by touch brings up no keyboard, and a tap elsewhere closes', async ({
    page,
    openStory,
  }) => {
    await openStory('components-date-picker--booking')
    const button = page.getByRole('button', { name: 'Choose a date' }).first()
    await button.tap()
    await page.getByLabel('March 12,').tap()
    await expect(page.getByLabel('Delivery').first()).toHaveValue('03/12/2026')
    await expect(button).toBeFocused()
    await button.tap()
    await expect(page.getByRole('grid')).toBeVisible()
    await page.touchscreen.tap(4, 630)
    await expect(page.getByRole('grid')).toBeHidden()
  })
})
