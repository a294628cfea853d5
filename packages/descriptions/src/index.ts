import { withInstall, type Installable } from '@mortise/utils'
import Descriptions from './Descriptions.vue'

export const MtDescriptions: Installable<typeof Descriptions> =
  /* @__PURE__ */ withInstall(Descriptions)
export default MtDescriptions

export type { DescriptionsProps } from './types'
