import { withInstall, type Installable } from '@mortise/utils'
import Loading from './Loading.vue'

export const MtLoading: Installable<typeof Loading> = /* @__PURE__ */ withInstall(Loading)
export default MtLoading

export type { LoadingProps } from './types'
