import { withInstall, type Installable } from '@mortise/utils'
import Tabs from './Tabs.vue'

export const MtTabs: Installable<typeof Tabs> = /* @__PURE__ */ withInstall(Tabs)
export default MtTabs

export type { TabsProps } from './types'
