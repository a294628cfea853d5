import type { ColorPickerProps } from './types'

/** Hue in degrees; saturation, value and alpha from 0 to 1. */
export interface Color {
  h: number
  s: number
  v: number
  a: number
}

function fromRgb([r, g, b]: number[], a: number): Color {
  const high = Math.max(r, g, b)
  const spread = high - Math.min(r, g, b)
  const sixths =
    high === r ? (g - b) / spread : high === g ? 2 + (b - r) / spread : 4 + (r - g) / spread
  return { h: (((sixths || 0) + 6) % 6) * 60, s: high && spread / high, v: high, a }
}

const toRgb = ({ h, s, v }: Color): number[] =>
  [5, 3, 1].map((shift) => {
    const sixths = (shift + h / 60) % 6
    return Math.round(255 * v * (1 - s * Math.max(0, Math.min(sixths, 4 - sixths, 1))))
  })

function fromHex(digits: string): Color {
  const pairs = (digits.length < 6 ? digits.replace(/./g, '$&$&') : digits).match(/../g)!
  const [r, g, b, a = 1] = pairs.map((pair) => parseInt(pair, 16) / 255)
  return fromRgb([r, g, b], a)
}

function fromFunction(name: string, parts: string[]): Color | undefined {
  const isRgb = name === 'rgb'
  const isNumber = (part: string, at: number): boolean =>
    /^\d*\.?\d+$/.test(part.replace(isRgb || at ? /%$/ : /deg$/, ''))
  if (parts.length < 3 || parts.length > 4 || !parts.every(isNumber)) return undefined
  const wholes = isRgb ? [255, 255, 255, 1] : [360, 100, 100, 1]
  const shares = parts.map((part, at) => parseFloat(part) / (part.endsWith('%') ? 100 : wholes[at]))
  if (shares.some((share) => share > 1)) return undefined
  const [turn, s, level, a = 1] = shares
  if (isRgb) return fromRgb(shares, a)
  if (name === 'hsv') return { h: turn * 360, s, v: level, a }
  const v = level + s * Math.min(level, 1 - level)
  return { h: turn * 360, s: v && 2 * (1 - level / v), v, a }
}

/** The browser knows the names, so no table of them is shipped. */
function fromName(name: string): Color | undefined {
  if (typeof OffscreenCanvas === 'undefined' || name === 'currentcolor') return undefined
  const context = new OffscreenCanvas(1, 1).getContext('2d')!
  const unnamed = (context.fillStyle = '#010203')
  context.fillStyle = name
  return context.fillStyle === unnamed ? undefined : parseColor(context.fillStyle)
}

export function parseColor(given: string): Color | undefined {
  const text = given.normalize('NFKC').trim().toLowerCase()
  const hex = /^#?([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/.exec(text)
  if (hex) return fromHex(hex[1])
  const call = /^(rgb|hsl|hsv)a?\((.*)\)$/.exec(text)
  if (call) return fromFunction(call[1], call[2].trim().split(/\s*[,/]\s*|\s+/))
  return /^[a-z]+$/.test(text) ? fromName(text) : undefined
}

export const percent = (share: number): string => `${Math.round(share * 100)}%`

export function formatColor(color: Color, { colorFormat, showAlpha }: ColorPickerProps): string {
  const { h, s, v, a } = color
  const format = colorFormat || (showAlpha ? 'rgb' : 'hex')
  if (format.startsWith('hex')) {
    const bytes = [...toRgb(color), ...(showAlpha ? [Math.round(a * 255)] : [])]
    return `#${bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('')}`
  }
  const call = (name: string, parts: unknown[]): string =>
    showAlpha ? `${name}a(${parts.join(', ')}, ${+a.toFixed(2)})` : `${name}(${parts.join(', ')})`
  if (format === 'hsv') return call(format, [Math.round(h), percent(s), percent(v)])
  if (format !== 'hsl') return call('rgb', toRgb(color))
  const light = v * (1 - s / 2)
  const saturation = (v - light) / Math.min(light, 1 - light) || 0
  return call(format, [Math.round(h), percent(saturation), percent(light)])
}

/** For CSS, which knows no `hsv()`. */
export const toCss = (color: Color): string => formatColor(color, { showAlpha: true })
