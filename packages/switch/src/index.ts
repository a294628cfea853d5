import { withInstall, type Installable } from '@mortise/utils'
import Switch from './Switch.vue'

export const MtSwitch: Installable<typeof Switch> = /* @__PURE__ */ withInstall(Switch)
export default MtSwitch

export type { SwitchProps } from './types'
