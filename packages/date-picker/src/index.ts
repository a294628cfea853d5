import { withInstall, type Installable } from '@mortise/utils'
import DatePicker from './DatePicker.vue'

export const MtDatePicker: Installable<typeof DatePicker> = /* @__PURE__ */ withInstall(DatePicker)
export default MtDatePicker

export type { DateCell, DatePickerProps, DatePickerType, DateShortcut } from './types'
