import { withInstall, type Installable } from '@mortise/utils'
import Card from './Card.vue'

export const MtCard: Installable<typeof Card> = /* @__PURE__ */ withInstall(Card)
export default MtCard

export type { CardProps } from './types'
