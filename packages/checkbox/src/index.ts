import { withInstall, type Installable } from '@mortise/utils'
import Checkbox from './Checkbox.vue'
import CheckboxButton from './CheckboxButton.vue'
import CheckboxGroup from './CheckboxGroup.vue'

export const MtCheckbox: Installable<typeof Checkbox> = /* @__PURE__ */ withInstall(
  Checkbox,
  CheckboxButton,
  CheckboxGroup,
)
export const MtCheckboxButton: Installable<typeof CheckboxButton> =
  /* @__PURE__ */ withInstall(CheckboxButton)
export const MtCheckboxGroup: Installable<typeof CheckboxGroup> =
  /* @__PURE__ */ withInstall(CheckboxGroup)
export default MtCheckbox

export type { CheckboxGroupProps, CheckboxProps } from './types'
