import { withInstall, type Installable } from '@mortise/utils'
import Row from './Row.vue'

export const MtRow: Installable<typeof Row> = /* @__PURE__ */ withInstall(Row)
export default MtRow

export type { RowProps } from './types'
