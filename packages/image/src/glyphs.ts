import { glyph } from '@mortise/utils/internal'

export const BrokenGlyph = /* @__PURE__ */ glyph(
  'M2 3h12v10H2zm0 8 3.5-3.5L11 13m-1.5-1.5 2-2L14 12M10.5 6v.01',
)
export const ZoomInGlyph = /* @__PURE__ */ glyph('M7 2a5 5 0 1 0 .01 0m3.6 8.6L14 14M5 7h4M7 5v4')
export const ZoomOutGlyph = /* @__PURE__ */ glyph('M7 2a5 5 0 1 0 .01 0m3.6 8.6L14 14M5 7h4')
export const RotateGlyph = /* @__PURE__ */ glyph('M13.2 9.8a5.5 5.5 0 1 1-1-5.3L13.5 6m0-3.5V6H10')
export const BackGlyph = /* @__PURE__ */ glyph('M10 3 5 8l5 5')
export const OnwardGlyph = /* @__PURE__ */ glyph('m6 3 5 5-5 5')
