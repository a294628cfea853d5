import { withInstall, type Installable } from '@mortise/utils'
import Dialog from './Dialog.vue'

export const MtDialog: Installable<typeof Dialog> = /* @__PURE__ */ withInstall(Dialog)
export default MtDialog

export type { DialogProps } from './types'
