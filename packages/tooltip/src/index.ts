import { withInstall, type Installable } from '@mortise/utils'
import Tooltip from './Tooltip.vue'

export const MtTooltip: Installable<typeof Tooltip> = /* @__PURE__ */ withInstall(Tooltip)
export default MtTooltip

export type { TooltipProps } from './types'
