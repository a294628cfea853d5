import { readDesign, toSvg } from '@mortise/design'
import { expect, test } from '@playwright/test'
import { layer, rect, rgb, sketch } from './files'

test('masks, holes, borders and pictures come out where the file puts them', async ({ page }) => {
  await page.setContent('<body style="margin:0;background:#0f0">')
  const png = await page.screenshot({ clip: { x: 0, y: 0, width: 2, height: 2 } })
  const blue = rgb(0, 0, 1)
  const layers = [
    rect('mask', [0, 0, 10, 20], undefined, { hasClippingMask: true }),
    rect('masked', [5, 0, 15, 20], blue),
    layer('shapeGroup', 'ring', [20, 0, 20, 20], {
      shouldBreakMaskChain: true,
      style: { fills: [{ color: blue }] },
      layers: [
        rect('outer', [0, 0, 20, 20]),
        rect('hole', [5, 5, 10, 10], blue, { booleanOperation: 1 }),
      ],
    }),
    rect('border', [44, 4, 12, 12], undefined, {
      style: { borders: [{ color: blue, thickness: 4, position: 2 }] },
    }),
    layer('bitmap', 'picture', [60, 0, 20, 20], { image: { _ref: 'images/a' } }),
  ]
  const design = readDesign(
    sketch([layer('artboard', 'a', [500, 500, 80, 20], { layers })], {}, { 'images/a.png': png }),
  )
  const colours = await page.evaluate(
    async (svg) => {
      const image = Object.assign(new Image(), {
        src: `data:image/svg+xml,${encodeURIComponent(svg)}`,
      })
      await image.decode()
      const canvas = new OffscreenCanvas(80, 20).getContext('2d')!
      canvas.drawImage(image, 0, 0)
      return [2, 7, 15, 22, 30, 42, 46, 70].map((x) =>
        [...canvas.getImageData(x, 10, 1, 1).data.slice(0, 3)]
          .map((part) => +(part > 127))
          .join(''),
      )
    },
    toSvg(design, design.pages[0].layers),
  )
  expect(colours).toEqual(['100', '001', '111', '001', '111', '001', '111', '010'])
})
