import type { AlertType } from '@mortise/alert'
import { h } from 'vue'
import Confirm from './Confirm.vue'
import { findHome } from './home'
import { mountLayer } from './layer'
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
    const onAnswer = (confirmed: boolean): void => {
      unmount()
      resolve(confirmed)
    }
    const unmount = mountLayer(document.createElement('div'), findHome(), () =>
      h(Confirm, { message, options, onAnswer }),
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
