import { withInstall, type Installable } from '@mortise/utils'
import Menu from './Menu.vue'
import MenuItem from './MenuItem.vue'
import MenuItemGroup from './MenuItemGroup.vue'
import SubMenu from './SubMenu.vue'

export const MtMenu: Installable<typeof Menu> = /* @__PURE__ */ withInstall(
  Menu,
  MenuItem,
  MenuItemGroup,
  SubMenu,
)
export const MtMenuItem: Installable<typeof MenuItem> = /* @__PURE__ */ withInstall(MenuItem)
export const MtMenuItemGroup: Installable<typeof MenuItemGroup> =
  /* @__PURE__ */ withInstall(MenuItemGroup)
export const MtSubMenu: Installable<typeof SubMenu> = /* @__PURE__ */ withInstall(SubMenu)
export default MtMenu

export type {
  MenuIndex,
  MenuInstance,
  MenuItemClicked,
  MenuItemGroupProps,
  MenuItemProps,
  MenuProps,
  SubMenuProps,
} from './types'
