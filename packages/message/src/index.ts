import { createService } from './service'

export const MtMessage = /* @__PURE__ */ createService()
export default MtMessage

export type { ConfirmOptions, MessageHandle, MessageOptions, MessageService } from './types'
