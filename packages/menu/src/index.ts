import { withInstall, type Installable } from '@mortise/utils'
import Menu from './Menu.vue'

export const MtMenu: Installable<typeof Menu> = /* @__PURE__ */ withInstall(Menu)
export default MtMenu

export type { MenuProps } from './types'
