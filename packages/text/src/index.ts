import { withInstall, type Installable } from '@mortise/utils'
import Text from './Text.vue'

export const MtText: Installable<typeof Text> = /* @__PURE__ */ withInstall(Text)
export default MtText

export type { TextProps } from './types'
