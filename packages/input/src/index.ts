import { withInstall } from '@mortise/utils/internal'
import Input from './Input.vue'

export const MtInput = /* @__PURE__ */ withInstall(Input)
export default MtInput

export type { InputInstance, InputProps, InputValue } from './types'
