import { glyph } from '@mortise/utils/internal'

export const CalendarGlyph = /* @__PURE__ */ glyph(
  'M4 3h8a2 2 0 0 1 2 2v7a2 2 0 0 1-2 2H4a2 2 0 0 1-2-2V5a2 2 0 0 1 2-2M2 7h12M5 1.5V4m6-2.5V4',
)
export const StepGlyph = /* @__PURE__ */ glyph('m6 4 4 4-4 4')
export const LeapGlyph = /* @__PURE__ */ glyph('m4 4 4 4-4 4m5-8 4 4-4 4')
