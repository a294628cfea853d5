import { withInstall, type Installable } from '@mortise/utils'
import TabPane from './TabPane.vue'
import Tabs from './Tabs.vue'

export const MtTabs: Installable<typeof Tabs> = /* @__PURE__ */ withInstall(Tabs, TabPane)
export const MtTabPane: Installable<typeof TabPane> = /* @__PURE__ */ withInstall(TabPane)
export default MtTabs

export type { TabName, TabPaneProps, TabsPaneContext, TabsProps } from './types'
