import { withInstall, type Installable } from '@mortise/utils'
import TreeSelect from './TreeSelect.vue'

export const MtTreeSelect: Installable<typeof TreeSelect> = /* @__PURE__ */ withInstall(TreeSelect)
export default MtTreeSelect

export type { TreeSelectProps } from './types'
