import { withInstall, type Installable } from '@mortise/utils'
import Popconfirm from './Popconfirm.vue'

export const MtPopconfirm: Installable<typeof Popconfirm> = /* @__PURE__ */ withInstall(Popconfirm)
export default MtPopconfirm

export type { PopconfirmProps } from './types'
