import { withInstall, type Installable } from '@mortise/utils'
import Dropdown from './Dropdown.vue'
import DropdownItem from './DropdownItem.vue'
import DropdownMenu from './DropdownMenu.vue'

export const MtDropdown: Installable<typeof Dropdown> = /* @__PURE__ */ withInstall(
  Dropdown,
  DropdownMenu,
  DropdownItem,
)
export const MtDropdownMenu: Installable<typeof DropdownMenu> =
  /* @__PURE__ */ withInstall(DropdownMenu)
export const MtDropdownItem: Installable<typeof DropdownItem> =
  /* @__PURE__ */ withInstall(DropdownItem)
export default MtDropdown

export type { DropdownItemProps, DropdownProps } from './types'
