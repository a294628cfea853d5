import { createService } from './service'

export const MtMessageBox = /* @__PURE__ */ createService()
export default MtMessageBox

export type {
  MessageBoxAction,
  MessageBoxContent,
  MessageBoxInput,
  MessageBoxOptions,
  MessageBoxService,
  MessageBoxState,
} from './types'
