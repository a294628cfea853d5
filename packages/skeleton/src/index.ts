import { withInstall, type Installable } from '@mortise/utils'
import Skeleton from './Skeleton.vue'
import SkeletonItem from './SkeletonItem.vue'

export const MtSkeleton: Installable<typeof Skeleton> = /* @__PURE__ */ withInstall(
  Skeleton,
  SkeletonItem,
)
export const MtSkeletonItem: Installable<typeof SkeletonItem> =
  /* @__PURE__ */ withInstall(SkeletonItem)
export default MtSkeleton

export type { SkeletonItemProps, SkeletonProps } from './types'
