import { withInstall, type Installable } from '@mortise/utils'
import Remote from './Remote.vue'

export const MtRemote: Installable<typeof Remote> = /* @__PURE__ */ withInstall(Remote)
export default MtRemote

export { configureRemote } from './context'
export { remoteControl } from './control'
export type { RemoteControlOptions, RemoteInstance, RemoteOptions, RemoteProps } from './types'
