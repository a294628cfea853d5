import { withInstall, type Installable } from '@mortise/utils'
import Radio from './Radio.vue'
import RadioButton from './RadioButton.vue'
import RadioGroup from './RadioGroup.vue'

export const MtRadio: Installable<typeof Radio> = /* @__PURE__ */ withInstall(
  Radio,
  RadioButton,
  RadioGroup,
)
export const MtRadioButton: Installable<typeof RadioButton> =
  /* @__PURE__ */ withInstall(RadioButton)
export const MtRadioGroup: Installable<typeof RadioGroup> = /* @__PURE__ */ withInstall(RadioGroup)
export default MtRadio

export type { RadioGroupProps, RadioProps } from './types'
