import { withInstall, type Installable } from '@mortise/utils'
import Checkbox from './Checkbox.vue'
import CheckboxGroup from './CheckboxGroup.vue'

export const MtCheckbox: Installable<typeof Checkbox> = /* @__PURE__ */ withInstall(
  Checkbox,
  CheckboxGroup,
)
export const MtCheckboxGroup: Installable<typeof CheckboxGroup> =
  /* @__PURE__ */ withInstall(CheckboxGroup)
export default MtCheckbox

export type { CheckboxGroupProps, CheckboxProps } from './types'
