import type { Layer, Shadow } from '../types'
import { round } from '../values'
import { tag, type Definitions } from './markup'

function shadowOf({ color, x, y, blur, spread, isInner }: Shadow, result: string): string {
  const operator = spread > 0 === isInner ? 'erode' : 'dilate'
  return [
    // A layer that lets light through still casts a whole shadow.
    tag('feOffset', { in: 'solid', dx: x, dy: y }),
    spread ? tag('feMorphology', { operator, radius: Math.abs(spread) }) : '',
    tag('feGaussianBlur', { stdDeviation: Math.abs(blur) / 2, result: 'cast' }),
    tag('feComposite', {
      in: isInner ? 'solid' : 'cast',
      in2: isInner ? 'cast' : 'solid',
      operator: 'out',
      result: 'cast',
    }),
    tag('feFlood', { 'flood-color': color }),
    tag('feComposite', { in2: 'cast', operator: 'in', result }),
  ].join('')
}

export function filterOf({ shadows, blur, frame }: Layer, defs: Definitions): string | undefined {
  if (!shadows.length && !blur) return undefined
  const reach = ({ x, y, blur, spread }: Shadow): number =>
    Math.hypot(x, y) + blur * 1.5 + Math.abs(spread)
  const margin = round(shadows.reduce((most, each) => Math.max(most, reach(each)), blur * 3) + 16)
  const named = (isInner: boolean): string[] =>
    shadows.flatMap((each, at) => (each.isInner === isInner ? `s${at}` : []))
  const layers = [...named(false), 'SourceGraphic', ...named(true)]
  return defs.url(
    'filter',
    {
      filterUnits: 'userSpaceOnUse',
      x: -margin,
      y: -margin,
      width: round(frame.width + margin * 2),
      height: round(frame.height + margin * 2),
      'color-interpolation-filters': 'sRGB',
    },
    [
      tag(
        'feComponentTransfer',
        { in: 'SourceAlpha', result: 'solid' },
        tag('feFuncA', { type: 'linear', slope: 3 }),
      ),
      ...shadows.map((each, at) => shadowOf(each, `s${at}`)),
      tag('feMerge', {}, layers.map((name) => tag('feMergeNode', { in: name })).join('')),
      blur ? tag('feGaussianBlur', { stdDeviation: blur }) : '',
    ].join(''),
  )
}
