import { withInstall, type Installable } from '@mortise/utils'
import ColorPicker from './ColorPicker.vue'

export const MtColorPicker: Installable<typeof ColorPicker> =
  /* @__PURE__ */ withInstall(ColorPicker)
export default MtColorPicker

export type { ColorFormat, ColorPickerProps } from './types'
