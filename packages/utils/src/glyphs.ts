import { h, type FunctionalComponent } from 'vue'
import type { FieldStatus } from './types'

/** A decorative icon on a 16-unit grid, drawn as one stroke in the text's colour. */
export const glyph =
  (d: string, extraClass = ''): FunctionalComponent =>
  () =>
    h(
      'svg',
      {
        class: `mt-glyph${extraClass}`,
        viewBox: '0 0 16 16',
        fill: 'none',
        stroke: 'currentColor',
        'stroke-width': 1.5,
        'stroke-linecap': 'round',
        'stroke-linejoin': 'round',
        'aria-hidden': 'true',
      },
      [h('path', { d })],
    )

export const SpinnerGlyph = /* @__PURE__ */ glyph('M14 8a6 6 0 1 1-6-6', ' mt-spin')
export const CheckGlyph = /* @__PURE__ */ glyph('m3 8.5 3.5 3.5L13 4.5')
export const CloseGlyph = /* @__PURE__ */ glyph('m4 4 8 8m0-8-8 8')
export const ErrorGlyph = /* @__PURE__ */ glyph('M8 1.5a6.5 6.5 0 1 0 .01 0M8 5v3.5M8 11v.01')
export const WarningGlyph = /* @__PURE__ */ glyph('M8 2 1.5 13.5h13zM8 6.5V9m0 2.25v.01')
export const EyeGlyph = /* @__PURE__ */ glyph(
  'M1.5 8c3-6 10-6 13 0-3 6-10 6-13 0M8 6a2 2 0 1 0 .01 0',
)
export const EyeOffGlyph = /* @__PURE__ */ glyph(
  'M1.5 8c3-6 10-6 13 0-3 6-10 6-13 0M8 6a2 2 0 1 0 .01 0M2.5 2.5l11 11',
)

export const InfoGlyph = /* @__PURE__ */ glyph('M8 1.5a6.5 6.5 0 1 0 .01 0M8 7.5V11M8 5v.01')
export const SuccessGlyph = /* @__PURE__ */ glyph(
  'M8 1.5a6.5 6.5 0 1 0 .01 0M5.3 8.2l1.9 1.9 3.5-3.9',
)
export const ChevronDownGlyph = /* @__PURE__ */ glyph('m4 6 4 4 4-4')
export const PlusGlyph = /* @__PURE__ */ glyph('M3.5 8h9M8 3.5v9')
export const MinusGlyph = /* @__PURE__ */ glyph('M3.5 8h9')

export const glyphOfType = (type: 'info' | 'success' | 'warning' | 'error'): FunctionalComponent =>
  ({ info: InfoGlyph, success: SuccessGlyph, warning: WarningGlyph, error: ErrorGlyph })[type]

export const toneOf = (status: FieldStatus | undefined): string =>
  status === 'error' ? 'danger' : status === 'warning' ? status : 'primary'

export const statusGlyph = (status: FieldStatus): FunctionalComponent =>
  ({ error: ErrorGlyph, warning: WarningGlyph, validating: SpinnerGlyph, success: CheckGlyph })[
    status
  ]
