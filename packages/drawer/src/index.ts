import { withInstall, type Installable } from '@mortise/utils'
import Drawer from './Drawer.vue'

export const MtDrawer: Installable<typeof Drawer> = /* @__PURE__ */ withInstall(Drawer)
export default MtDrawer

export type { DrawerProps } from './types'
