import { withInstall, type Installable } from '@mortise/utils'
import Collapse from './Collapse.vue'
import CollapseItem from './CollapseItem.vue'

export const MtCollapse: Installable<typeof Collapse> = /* @__PURE__ */ withInstall(
  Collapse,
  CollapseItem,
)
export const MtCollapseItem: Installable<typeof CollapseItem> =
  /* @__PURE__ */ withInstall(CollapseItem)
export default MtCollapse

export type { CollapseItemProps, CollapseName, CollapseProps } from './types'
