import type { Color } from '@mortise/design'

export type Rgb = [red: number, green: number, blue: number]

export const WHITE: Rgb = [255, 255, 255]

/** As it shows over what is behind it. */
export function toRgb(color: Color | undefined, behind: Rgb): Rgb | undefined {
  if (!color || !/^#[\da-f]{6}([\da-f]{2})?$/i.test(color)) return
  const part = (at: number): number => parseInt(color.slice(at * 2 + 1, at * 2 + 3) || 'ff', 16)
  const alpha = part(3) / 255
  return behind.map((under, at) => part(at) * alpha + under * (1 - alpha)) as Rgb
}

/** A change of hue counts for more than one of lightness: a pale blue is no pale grey. */
export function distanceOf(a: Rgb, b: Rgb): number {
  const red = a[0] - b[0]
  const green = a[1] - b[1]
  const blue = a[2] - b[2]
  const light = (red + green + blue) / 3
  return Math.sqrt(light ** 2 + (red - green) ** 2 + (green - blue) ** 2)
}
