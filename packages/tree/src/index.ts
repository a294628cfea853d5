import { withInstall, type Installable } from '@mortise/utils'
import Tree from './Tree.vue'

export const MtTree: Installable<typeof Tree> = /* @__PURE__ */ withInstall(Tree)
export default MtTree

export type { TreeFields, TreeKey, TreeLoad, TreeNode } from '@mortise/tree-model/internal'
export type { TreeChecked, TreeInstance, TreeProps } from './types'
