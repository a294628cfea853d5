import { withInstall } from '@mortise/utils/internal'
import Divider from './Divider.vue'

export const MtDivider = /* @__PURE__ */ withInstall(Divider)
export default MtDivider

export type { DividerProps } from './types'
