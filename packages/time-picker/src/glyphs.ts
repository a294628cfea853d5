import { glyph } from '@mortise/utils/internal'

export const ClockGlyph = /* @__PURE__ */ glyph('M8 1.5a6.5 6.5 0 1 0 .01 0M8 4.5V8l2.5 1.5')
