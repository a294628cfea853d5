import { withInstall, type Installable } from '@mortise/utils'
import Badge from './Badge.vue'

export const MtBadge: Installable<typeof Badge> = /* @__PURE__ */ withInstall(Badge)
export default MtBadge

export type { BadgeProps } from './types'
