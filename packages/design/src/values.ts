// All that comes from a file goes through these, so that a tree holds only what its types say.
import type { Color, Layer } from './types'

export const toNumber = (value: unknown, fallback = 0): number =>
  typeof value === 'number' && Math.abs(value) < 1e9 ? value : fallback

export const toText = (value: unknown): string => (typeof value === 'string' ? value : '')

export const round = (value: number): number => Math.round(value * 100) / 100 || 0

/** From shares of red, green, blue and opacity. */
export function toColor(...parts: unknown[]): Color {
  const hex = [0, 1, 2, 3].map((at) =>
    Math.round(Math.min(1, Math.max(0, toNumber(parts[at], at === 3 ? 1 : 0))) * 255)
      .toString(16)
      .padStart(2, '0'),
  )
  return `#${hex.slice(0, hex[3] === 'ff' ? 3 : 4).join('')}`
}

export const newLayer = (given: Pick<Layer, 'id' | 'name' | 'kind' | 'frame'>): Layer => ({
  ...given,
  box: given.frame,
  rotation: 0,
  flipX: false,
  flipY: false,
  opacity: 1,
  blur: 0,
  fills: [],
  strokes: [],
  shadows: [],
  clips: false,
  children: [],
})
