import type { Layer } from '@mortise/design/internal'
import { overlaps } from './pictures'

/** The front layer at a point, after those around it. */
export function layersAt(layers: Layer[], x: number, y: number): Layer[] {
  const point = { x, y, width: 0, height: 0 }
  let around: Layer[] = []
  for (const layer of layers.toReversed()) {
    if (!layer.opacity || !overlaps(layer.box, point)) continue
    const inner = layersAt(layer.children, x, y)
    const [front] = inner.length ? inner.slice(-1) : [layer]
    if (front.text || front.fills.length || front.strokes.length) return [layer, ...inner]
    // A gap in a group is the group's, unless something shows through it.
    if (!around.length && layer.children.length) around = [layer, ...inner]
  }
  return around
}

/** What a click means: first a whole part, and with each further click one level more of it. */
export function pick(
  path: Layer[],
  chosen: Layer | undefined,
  isMarked: (layer: Layer) => boolean,
): Layer | undefined {
  const whole =
    path.find(isMarked) ??
    path.find(({ kind }) => kind === 'instance') ??
    path.slice(1).findLast(({ children }) => children.length) ??
    path.at(-1)
  const at = path.indexOf(chosen!)
  return at >= 0 && at >= path.indexOf(whole!) ? (path[at + 1] ?? whole) : whole
}
