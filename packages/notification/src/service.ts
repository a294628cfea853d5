import { addToast, toastsIn, type StackKind, type Toast } from '@mortise/layer/internal'
import { h, shallowReactive } from 'vue'
import Notification from './Notification.vue'
import type {
  NotificationHandle,
  NotificationOptions,
  NotificationService,
  NotificationType,
} from './types'

interface Entry extends Toast<NotificationOptions> {
  isLeaving: boolean
  remove(): void
}

const POSITIONS = ['top-right', 'top-left', 'bottom-right', 'bottom-left']

const stackAt = (position: string): StackKind<Entry> => ({
  name: `notifications.${position}`,
  className: `mt-notifications mt-notifications--${position}`,
  render: ({ key, options, isLeaving, close, remove }) =>
    h(Notification, { key, options, isLeaving, onClose: close, onLeft: remove }),
})

function show(options: NotificationOptions): NotificationHandle {
  const { position = 'top-right' } = options
  if (!POSITIONS.includes(position)) {
    throw new RangeError(
      `[Mortise] A notification has no position "${position}". Choose from: ${POSITIONS.join(', ')}`,
    )
  }
  if (typeof document === 'undefined') return { close() {} }

  function close(): void {
    if (entry.isLeaving) return
    entry.isLeaving = true
    options.onClose?.()
  }
  const entry: Entry = shallowReactive({
    options,
    key: Symbol(),
    round: 0,
    isLeaving: false,
    close,
    remove: () => remove(),
  })
  const remove = addToast(stackAt(position), entry)
  return { close }
}

const showAs =
  (type?: NotificationType) =>
  (given: string | NotificationOptions): NotificationHandle => {
    // An interceptor may well pass an Error, whose message is no key of its own.
    const options =
      typeof given === 'object' && given ? { ...given, message: given.message } : { message: given }
    return show({ ...options, ...(type && { type }) })
  }

function closeAll(): void {
  for (const position of POSITIONS) {
    for (const { close } of toastsIn<Entry>(stackAt(position).name)) close()
  }
}

export const createService = (): NotificationService =>
  Object.assign(showAs(), {
    info: showAs('info'),
    success: showAs('success'),
    warning: showAs('warning'),
    error: showAs('error'),
    closeAll,
  })
