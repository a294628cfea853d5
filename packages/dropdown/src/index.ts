import { withInstall, type Installable } from '@mortise/utils'
import Dropdown from './Dropdown.vue'

export const MtDropdown: Installable<typeof Dropdown> = /* @__PURE__ */ withInstall(Dropdown)
export default MtDropdown

export type { DropdownProps } from './types'
