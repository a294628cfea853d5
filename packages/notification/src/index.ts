import { createService } from './service'

export const MtNotification = /* @__PURE__ */ createService()
export default MtNotification

export type {
  NotificationHandle,
  NotificationOptions,
  NotificationService,
  NotificationType,
} from './types'
