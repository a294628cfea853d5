import { withInstall, type Installable } from '@mortise/utils'
import Container from './Container.vue'

export const MtContainer: Installable<typeof Container> = /* @__PURE__ */ withInstall(Container)
export default MtContainer

export type { ContainerProps } from './types'
