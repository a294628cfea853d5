import { withInstall, type Installable } from '@mortise/utils'
import Cascader from './Cascader.vue'

export const MtCascader: Installable<typeof Cascader> = /* @__PURE__ */ withInstall(Cascader)
export default MtCascader

export type { CascaderConfig, CascaderInstance, CascaderNode, CascaderProps } from './types'
