import { withInstall, type Installable } from '@mortise/utils'
import Alert from './Alert.vue'

export const MtAlert: Installable<typeof Alert> = /* @__PURE__ */ withInstall(Alert)
export default MtAlert

export type { AlertProps, AlertType } from './types'
