import { withInstall, type Installable } from '@mortise/utils'
import Skeleton from './Skeleton.vue'

export const MtSkeleton: Installable<typeof Skeleton> = /* @__PURE__ */ withInstall(Skeleton)
export default MtSkeleton

export type { SkeletonProps } from './types'
