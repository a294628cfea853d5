import { withInstall } from '@mortise/utils/internal'
import Button from './Button.vue'
import ButtonGroup from './ButtonGroup.vue'

export const MtButton = /* @__PURE__ */ withInstall(Button, ButtonGroup)
export const MtButtonGroup = /* @__PURE__ */ withInstall(ButtonGroup)
export default MtButton

export type { ButtonGroupProps, ButtonProps, ButtonType } from './types'
