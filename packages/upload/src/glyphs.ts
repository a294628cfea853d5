import { glyph } from '@mortise/utils/internal'

export const UploadGlyph = /* @__PURE__ */ glyph('M8 10V2.5M5 5.5l3-3 3 3M2.5 10.5v3h11v-3')
export const FileGlyph = /* @__PURE__ */ glyph('M9 1.75H3.5v12.5h9v-9zM9 2v3.25h3.25')
