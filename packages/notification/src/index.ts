import { asPlugin } from '@mortise/layer/internal'
import type { ObjectPlugin } from 'vue'
import { createService } from './service'
import type { NotificationService } from './types'

export const MtNotification: NotificationService & ObjectPlugin = /* @__PURE__ */ asPlugin(
  /* @__PURE__ */ createService(),
  '$notify',
)
export default MtNotification

export type {
  NotificationHandle,
  NotificationOptions,
  NotificationService,
  NotificationType,
} from './types'
