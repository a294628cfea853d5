import { toSvg, type Box, type Design, type Layer } from '@mortise/design/internal'

export const overlaps = (a: Box, b: Box): boolean =>
  a.x <= b.x + b.width && b.x <= a.x + a.width && a.y <= b.y + b.height && b.y <= a.y + a.height

export const grown = ({ x, y, width, height }: Box, by: number): Box => ({
  x: x - by,
  y: y - by,
  width: width + by * 2,
  height: height + by * 2,
})

/** For an `<img>`, in which nothing of the file can run. The caller revokes it. */
export const pictureOf = (design: Design, layers: Layer[], region: Box): string =>
  URL.createObjectURL(new Blob([toSvg(design, layers, { region })], { type: 'image/svg+xml' }))
