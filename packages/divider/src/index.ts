import { withInstall, type Installable } from '@mortise/utils'
import Divider from './Divider.vue'

export const MtDivider: Installable<typeof Divider> = /* @__PURE__ */ withInstall(Divider)
export default MtDivider

export type { DividerProps } from './types'
