import type { Box } from '../types'
import { toNumber } from '../values'
import type { SketchLayer } from './types'

/** A parent's size as its children were drawn for, and as it is now. */
export interface Resizing {
  before: Box
  now: Box
  /** Of the instances around it, which scale text and borders too. */
  scale: number
}

interface Pins {
  start: boolean
  end: boolean
  size: boolean
}

/** Since 2025: the pins are bits, of which 1 is the start and 4 the end. A sizing of 0 is fixed, 1 fits its content, 2 fills and 3 is relative. */
const fromPins = (pins = 0, sizing = 0): Pins => ({
  start: !!(pins & 1) || sizing === 2,
  end: !!(pins & 4) || sizing === 2,
  size: sizing < 2,
})

function pinsOf(layer: SketchLayer): [Pins, Pins] {
  if (layer.horizontalSizing !== undefined || layer.horizontalPins !== undefined) {
    return [
      fromPins(layer.horizontalPins, layer.horizontalSizing),
      fromPins(layer.verticalPins, layer.verticalSizing),
    ]
  }
  const isFixed = (bit: number): boolean => !((layer.resizingConstraint ?? 63) & bit)
  return [
    { start: isFixed(4), end: isFixed(1), size: isFixed(2) },
    { start: isFixed(32), end: isFixed(8), size: isFixed(16) },
  ]
}

function along(start: number, size: number, before: number, now: number, pins: Pins): number[] {
  if (before === now || !before) return [start, size]
  const after = before - start - size
  if (pins.start && pins.end) return [start, Math.max(0, now - start - after)]
  if (pins.size) {
    if (pins.start || pins.end) return [pins.start ? start : now - after - size, size]
    return [(start + size / 2) * (now / before) - size / 2, size]
  }
  // What is not pinned shares the change.
  const kept = pins.start ? start : pins.end ? after : 0
  const ratio = before === kept ? 1 : Math.max(0, (now - kept) / (before - kept))
  return [pins.start ? start : start * ratio, size * ratio]
}

export const frameOf = ({ frame }: SketchLayer, scale = 1): Box => ({
  x: toNumber(frame.x) * scale,
  y: toNumber(frame.y) * scale,
  width: Math.abs(toNumber(frame.width)) * scale,
  height: Math.abs(toNumber(frame.height)) * scale,
})

/** Sketch does not store where the layers of a resized instance end up. */
export function resized(layer: SketchLayer, { before, now, scale }: Resizing): Box {
  const own = frameOf(layer, scale)
  const [across, down] = pinsOf(layer)
  if (layer._class === 'text' && layer.textBehaviour !== 2) down.size = true
  const [x, width] = along(own.x, own.width, before.width, now.width, across)
  const [y, height] = along(own.y, own.height, before.height, now.height, down)
  return { x, y, width, height }
}
