import { withInstall, type Installable } from '@mortise/utils'
import Space from './Space.vue'

export const MtSpace: Installable<typeof Space> = /* @__PURE__ */ withInstall(Space)
export default MtSpace

export type { SpaceProps } from './types'
