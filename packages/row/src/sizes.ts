import type { ColProps, ColSize } from './types'

type Placement = Exclude<ColSize, number | string>

const TERMS = [16, 8, 4, 2, 1]

const termsOf = (count: number): number[] =>
  Number.isInteger(count) && count > 0 && count <= 24 ? TERMS.filter((term) => count & term) : []

function override(base: Placement, size: ColSize | undefined): Placement {
  const own = typeof size === 'object' ? size : { span: size === '' ? undefined : size }
  return { span: own?.span ?? base.span, offset: own?.offset ?? base.offset }
}

/** A span of 12 after an offset of 3 is `8 4 +2 +1`, which row-sizes.css adds up again. */
function spell({ span, offset }: Placement): string {
  const count = Number(span ?? 24)
  if (count === 0) return 'none'
  const width = termsOf(count).join(' ') || 'auto'
  return [width, ...termsOf(Number(offset)).map((term) => `+${term}`)].join(' ')
}

/** One attribute for each range of window widths. */
export function sizeAttrs(props: ColProps): Record<string, string> {
  const attrs: Record<string, string> = { 'data-xs': spell(override(props, props.xs)) }
  let placement: Placement = props
  for (const name of ['sm', 'md', 'lg', 'xl'] as const) {
    placement = override(placement, props[name])
    attrs[`data-${name}`] = spell(placement)
  }
  return attrs
}
