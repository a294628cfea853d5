import { asPlugin } from '@mortise/layer/internal'
import type { ObjectPlugin } from 'vue'
import { createService } from './service'
import type { MessageBoxService } from './types'

export const MtMessageBox: MessageBoxService & ObjectPlugin = /* @__PURE__ */ asPlugin(
  /* @__PURE__ */ createService(),
  '$msgbox',
)
export default MtMessageBox

export type {
  MessageBoxAction,
  MessageBoxContent,
  MessageBoxInput,
  MessageBoxOptions,
  MessageBoxService,
  MessageBoxState,
} from './types'
