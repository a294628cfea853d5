import { withInstall, type Installable } from '@mortise/utils'
import InputNumber from './InputNumber.vue'

export const MtInputNumber: Installable<typeof InputNumber> =
  /* @__PURE__ */ withInstall(InputNumber)
export default MtInputNumber

export type { InputNumberProps } from './types'
