import { withInstall, type Installable } from '@mortise/utils'
import Avatar from './Avatar.vue'

export const MtAvatar: Installable<typeof Avatar> = /* @__PURE__ */ withInstall(Avatar)
export default MtAvatar

export type { AvatarProps } from './types'
