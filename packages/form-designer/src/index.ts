import { withInstall, type Installable } from '@mortise/utils'
import FormDesigner from './FormDesigner.vue'

export const MtFormDesigner: Installable<typeof FormDesigner> =
  /* @__PURE__ */ withInstall(FormDesigner)
export default MtFormDesigner

export type { FormDesignerProps } from './types'
