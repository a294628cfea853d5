import { withInstall, type Installable } from '@mortise/utils'
import Input from './Input.vue'

export const MtInput: Installable<typeof Input> = /* @__PURE__ */ withInstall(Input)
export default MtInput

export type { InputInstance, InputProps, InputValue } from './types'
