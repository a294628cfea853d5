import { addToast, toastsIn, type StackKind, type Toast } from '@mortise/layer/internal'
import { h, shallowReactive } from 'vue'
import ToastView from './Toast.vue'
import type { MessageHandle, MessageOptions } from './types'

type Message = Toast<MessageOptions>

const MESSAGES: StackKind<Message> = {
  name: 'messages',
  className: 'mt-messages',
  render: ({ key, options, round, close }) => h(ToastView, { key, options, round, onClose: close }),
}

export function show(options: MessageOptions): MessageHandle {
  if (typeof document === 'undefined') return { close() {} }

  const twin = toastsIn<Message>(MESSAGES.name).find(
    (each) => each.options.message === options.message && each.options.type === options.type,
  )
  if (options.grouping && twin) {
    twin.round++
    return { close: twin.close }
  }

  const close = (): void => void (remove() && options.onClose?.())
  const remove = addToast(MESSAGES, shallowReactive({ options, key: Symbol(), round: 0, close }))
  return { close }
}

export function closeAll(): void {
  for (const { close } of toastsIn<Message>(MESSAGES.name)) close()
}
