import { withInstall, type Installable } from '@mortise/utils'
import Button from './Button.vue'
import ButtonGroup from './ButtonGroup.vue'

export const MtButton: Installable<typeof Button> = /* @__PURE__ */ withInstall(Button, ButtonGroup)
export const MtButtonGroup: Installable<typeof ButtonGroup> =
  /* @__PURE__ */ withInstall(ButtonGroup)
export default MtButton

export type { ButtonGroupProps, ButtonProps, ButtonType } from './types'
