import type { AlertType } from '@mortise/alert'
import { findHome, mountLayer } from '@mortise/layer/internal'
import { h } from 'vue'
import Confirm from './Confirm.vue'
import { closeAll, show } from './stack'
import type { ConfirmOptions, MessageHandle, MessageOptions, MessageService } from './types'

const showAs =
  (type?: AlertType) =>
  (given: string | MessageOptions): MessageHandle => {
    // An interceptor may well pass an Error, whose message is no key of its own.
    const options =
      typeof given === 'object' && given ? { ...given, message: given.message } : { message: given }
    return show({ ...options, message: String(options.message ?? ''), ...(type && { type }) })
  }

async function confirm(message: string, options: ConfirmOptions = {}): Promise<boolean> {
  if (typeof document === 'undefined') return false
  return new Promise((resolve) => {
    const unmount = mountLayer(document.createElement('div'), findHome('mt-messages'), () =>
      h(Confirm, { message, options, onAnswer: resolve, onClosed: () => unmount() }),
    )
  })
}

export const createService = (): MessageService =>
  Object.assign(showAs(), {
    info: showAs('info'),
    success: showAs('success'),
    warning: showAs('warning'),
    error: showAs('error'),
    closeAll,
    confirm,
  })
