import { withInstall, type Installable } from '@mortise/utils'
import Col from './Col.vue'
import Row from './Row.vue'

export const MtRow: Installable<typeof Row> = /* @__PURE__ */ withInstall(Row, Col)
export const MtCol: Installable<typeof Col> = /* @__PURE__ */ withInstall(Col)
export default MtRow

export type { ColProps, ColSize, RowProps } from './types'
