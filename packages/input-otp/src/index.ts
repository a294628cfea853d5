import { withInstall, type Installable } from '@mortise/utils'
import InputOtp from './InputOtp.vue'

export const MtInputOtp: Installable<typeof InputOtp> = /* @__PURE__ */ withInstall(InputOtp)
export default MtInputOtp

export type { InputOtpProps } from './types'
