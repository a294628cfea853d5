import { withInstall, type Installable } from '@mortise/utils'
import MessageBox from './MessageBox.vue'

export const MtMessageBox: Installable<typeof MessageBox> = /* @__PURE__ */ withInstall(MessageBox)
export default MtMessageBox

export type { MessageBoxProps } from './types'
