import { withInstall, type Installable } from '@mortise/utils'
import Tree from './Tree.vue'

export const MtTree: Installable<typeof Tree> = /* @__PURE__ */ withInstall(Tree)
export default MtTree

export type { TreeProps } from './types'
