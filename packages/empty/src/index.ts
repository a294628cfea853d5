import { withInstall, type Installable } from '@mortise/utils'
import Empty from './Empty.vue'

export const MtEmpty: Installable<typeof Empty> = /* @__PURE__ */ withInstall(Empty)
export default MtEmpty

export type { EmptyProps } from './types'
