import { expect, flow } from '../../../tests/flows'

flow(
  'focus stays in a dialog, Escape closes the top one only, and focus returns',
  async ({ ui }) => {
    await ui.openStory('components-dialog--kinds')
    const [opener, note] = [ui.role('button', 'Add a note'), ui.role('textbox', 'Note')]
    await ui.press('Tab', 'Enter')
    await note.has({ focused: true })
    await ui.type('Ash')
    await ui.press('Shift+Tab', 'Shift+Tab')
    await ui.role('button', 'Save').has({ focused: true })
    await ui.press('Tab')
    await ui.role('button', 'Close').has({ focused: true })
    await ui.press('Tab', 'Tab', 'Enter')
    await ui.role('dialog', 'What to write').has({ focused: true })
    await ui.isAccessible()
    await ui.press('Escape')
    await ui.role('dialog', 'What to write').isGone()
    await ui.role('button', 'Help').has({ focused: true })

    // A browser lets a second Escape force a dialog shut.
    for (let times = 0; times < 2; times++) {
      await ui.press('Escape')
      await ui.role('button', 'Cancel').has({ focused: true })
      await ui.press('Escape')
      await ui.role('alertdialog').isGone()
    }
    await note.has({ value: 'Ash' })
    await ui.press('Escape')
    await ui.role('button', 'OK').click()
    await ui.role('dialog').isGone()
    await opener.has({ focused: true })
  },
)

flow('a long dialog fits the window, scrolls by key, and can refuse Escape', async ({ ui }) => {
  await ui.openStory('components-dialog--kinds', { theme: 'dark' })
  await ui.role('button', 'Long text').click()
  await ui.press('Escape', 'Escape', 'Escape')
  await ui.isAccessible()
  const { box } = await ui.role('dialog').state()
  expect(box.y).toBeGreaterThan(0)
  expect(box.y + box.height).toBeLessThan(await ui.evaluate(() => innerHeight))
  await ui.press('Tab', 'Tab', 'End')
  await expect.poll(() => ui.evaluate(() => document.activeElement!.scrollTop)).toBeGreaterThan(0)
})

flow('a dialog that is not modal leaves the page usable', async ({ ui }) => {
  await ui.openStory('components-dialog--kinds')
  await ui.role('button', 'Not modal').click()
  await ui.role('textbox', 'Text to find').has({ focused: true })
  await ui.role('button', 'Full screen').click()
  await ui.role('dialog', 'Cutting list').has({ focused: true })
  await ui.press('Escape')
  await ui.role('dialog', 'Cutting list').isGone()
  await ui.role('textbox', 'Text to find').click()
  await ui.press('Escape')
  await ui.role('dialog').isGone()
})
