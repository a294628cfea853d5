import { withInstall, type Installable } from '@mortise/utils'
import Popover from './Popover.vue'

export const MtPopover: Installable<typeof Popover> = /* @__PURE__ */ withInstall(Popover)
export default MtPopover

export type { PopoverProps } from './types'
