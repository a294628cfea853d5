import { withInstall, type Installable } from '@mortise/utils'
import TimePicker from './TimePicker.vue'

export const MtTimePicker: Installable<typeof TimePicker> = /* @__PURE__ */ withInstall(TimePicker)
export default MtTimePicker

export type { TimePickerProps } from './types'
