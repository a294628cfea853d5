import { withInstall, type Installable } from '@mortise/utils'
import Notification from './Notification.vue'

export const MtNotification: Installable<typeof Notification> =
  /* @__PURE__ */ withInstall(Notification)
export default MtNotification

export type { NotificationProps } from './types'
