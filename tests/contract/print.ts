import type { Locator, Page } from '@playwright/test'

/** A printer drops every background that does not ask to be kept. Emulating print does not. */
const dropBackgrounds = (root: Element) => {
  const style = Object.assign(document.createElement('style'), {
    textContent:
      '[data-bare], [data-bare]::before, [data-bare]::after { background: none !important }',
  })
  root.before(style)
  for (const each of root.querySelectorAll('*')) {
    const adjust = getComputedStyle(each).getPropertyValue('print-color-adjust')
    each.toggleAttribute('data-bare', adjust !== 'exact')
  }
}

export async function picture(
  page: Page,
  part: Locator,
  media: 'screen' | 'print',
): Promise<string> {
  await page.emulateMedia({ media })
  if (media === 'print') await part.evaluate(dropBackgrounds)
  const png = await part.screenshot({ animations: 'disabled' })
  await page.emulateMedia({ media: 'screen' })
  return png.toString('base64')
}

/** The number of pixels in which two pictures clearly differ. */
export const difference = (page: Page, pictures: string[]): Promise<number> =>
  page.evaluate(async (both) => {
    const [a, b] = await Promise.all(
      both.map(async (png) => {
        const image = await createImageBitmap(
          await (await fetch(`data:image/png;base64,${png}`)).blob(),
        )
        const context = new OffscreenCanvas(500, 200).getContext('2d')!
        context.drawImage(image, 0, 0)
        return context.getImageData(0, 0, 500, 200).data
      }),
    )
    return a.filter((red, at) => at % 4 === 0 && Math.abs(red - b[at]) > 60).length
  }, pictures)
