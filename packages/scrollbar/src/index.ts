import { withInstall, type Installable } from '@mortise/utils'
import Scrollbar from './Scrollbar.vue'

export const MtScrollbar: Installable<typeof Scrollbar> = /* @__PURE__ */ withInstall(Scrollbar)
export default MtScrollbar

export type { ScrollPosition, ScrollbarProps } from './types'
