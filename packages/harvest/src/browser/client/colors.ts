import type { Color } from '@mortise/design'

const known = new Map<string, number[]>()
let canvas: OffscreenCanvasRenderingContext2D | undefined

/** Any CSS colour, `oklch()` too, by painting it. Gives nothing for one that cannot be seen. */
export function toColor(css: string, opacity = 1): Color | undefined {
  if (!known.has(css)) {
    canvas ??= new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true })!
    canvas.clearRect(0, 0, 1, 1)
    canvas.fillStyle = 'transparent'
    canvas.fillStyle = css
    canvas.fillRect(0, 0, 1, 1)
    known.set(css, [...canvas.getImageData(0, 0, 1, 1).data])
  }
  const [red, green, blue, given] = known.get(css)!
  const alpha = Math.round(given * opacity)
  const parts = alpha < 255 ? [red, green, blue, alpha] : [red, green, blue]
  if (alpha > 8) return `#${parts.map((part) => part.toString(16).padStart(2, '0')).join('')}`
}

/** The first that can be seen in a computed gradient or list of shadows. */
export const firstColorIn = (css: string, opacity: number): Color | undefined =>
  css
    .match(/(rgba?|color|(ok)?l(ab|ch))\([^)]*\)/g)
    ?.map((each) => toColor(each, opacity))
    .find(Boolean)
