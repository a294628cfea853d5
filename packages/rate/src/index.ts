import { withInstall, type Installable } from '@mortise/utils'
import Rate from './Rate.vue'

export const MtRate: Installable<typeof Rate> = /* @__PURE__ */ withInstall(Rate)
export default MtRate

export type { RateProps } from './types'
