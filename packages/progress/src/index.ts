import { withInstall, type Installable } from '@mortise/utils'
import Progress from './Progress.vue'

export const MtProgress: Installable<typeof Progress> = /* @__PURE__ */ withInstall(Progress)
export default MtProgress

export type { ProgressColor, ProgressProps } from './types'
