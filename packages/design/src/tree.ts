import { boundsOf, IDENTITY, matrixOf, multiply } from './geometry'
import type { Box, Design, Layer } from './types'

/** Visits each layer before its children. Where `visit` gives `false`, they are passed over. */
export function walkLayers(
  layers: readonly Layer[],
  visit: (layer: Layer, parents: readonly Layer[]) => unknown,
  parents: readonly Layer[] = [],
): void {
  for (const layer of layers) {
    if (visit(layer, parents) !== false && layer.children.length)
      walkLayers(layer.children, visit, [...parents, layer])
  }
}

export function findLayer(design: Design, id: string): Layer | undefined {
  let found: Layer | undefined
  for (const page of design.pages)
    walkLayers(page.layers, (layer) => !(found ??= layer.id === id ? layer : undefined))
  return found
}

/** On their page. */
export function boxAround(layers: readonly { box: Box }[]): Box {
  if (!layers.length) return { x: 0, y: 0, width: 0, height: 0 }
  let [x, y, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity]
  for (const { box } of layers) {
    ;[x, y] = [Math.min(x, box.x), Math.min(y, box.y)]
    ;[right, bottom] = [Math.max(right, box.x + box.width), Math.max(bottom, box.y + box.height)]
  }
  return { x, y, width: right - x, height: bottom - y }
}

/** Gives each layer its `box`. */
export function placeLayers(layers: Layer[], above = IDENTITY): void {
  for (const layer of layers) {
    const matrix = multiply(above, matrixOf(layer))
    layer.box = boundsOf(matrix, { ...layer.frame, x: 0, y: 0 })
    placeLayers(layer.children, matrix)
  }
}
