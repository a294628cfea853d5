import { withInstall, type Installable } from '@mortise/utils'
import Link from './Link.vue'

export const MtLink: Installable<typeof Link> = /* @__PURE__ */ withInstall(Link)
export default MtLink

export type { LinkProps } from './types'
