import { withInstall, type Installable } from '@mortise/utils'
import Collapse from './Collapse.vue'

export const MtCollapse: Installable<typeof Collapse> = /* @__PURE__ */ withInstall(Collapse)
export default MtCollapse

export type { CollapseProps } from './types'
