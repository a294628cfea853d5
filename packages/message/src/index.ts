import { asPlugin } from '@mortise/layer/internal'
import type { ObjectPlugin } from 'vue'
import { createService } from './service'
import type { MessageService } from './types'

export const MtMessage: MessageService & ObjectPlugin = /* @__PURE__ */ asPlugin(
  /* @__PURE__ */ createService(),
  '$message',
)
export default MtMessage

export type { ConfirmOptions, MessageHandle, MessageOptions, MessageService } from './types'
