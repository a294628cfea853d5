import { withInstall, type Installable } from '@mortise/utils'
import Tag from './Tag.vue'

export const MtTag: Installable<typeof Tag> = /* @__PURE__ */ withInstall(Tag)
export default MtTag

export type { TagProps } from './types'
