import { withInstall, type Installable } from '@mortise/utils'
import Descriptions from './Descriptions.vue'
import DescriptionsItem from './DescriptionsItem.vue'

export const MtDescriptions: Installable<typeof Descriptions> = /* @__PURE__ */ withInstall(
  Descriptions,
  DescriptionsItem,
)
export const MtDescriptionsItem: Installable<typeof DescriptionsItem> =
  /* @__PURE__ */ withInstall(DescriptionsItem)
export default MtDescriptions

export type { DescriptionsItemProps, DescriptionsProps } from './types'
