import type { ProgressProps } from './types'

export function colorAt(color: ProgressProps['color'], percentage: number): string | undefined {
  if (typeof color === 'function') return color(percentage)
  if (!Array.isArray(color)) return color || undefined
  const stops = color
    .map((stop, at) =>
      typeof stop === 'string'
        ? { color: stop, percentage: ((at + 1) * 100) / color.length }
        : stop,
    )
    .sort((a, b) => a.percentage - b.percentage)
  return (stops.find((stop) => percentage < stop.percentage) ?? stops.at(-1))?.color
}
