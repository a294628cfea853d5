import { findHome, mountLayer } from '@mortise/layer/internal'
import { onPage } from '@mortise/utils/internal'
import { h, nextTick, shallowReactive, shallowRef } from 'vue'
import MessageBox from './MessageBox.vue'
import type {
  MessageBoxAction,
  MessageBoxContent,
  MessageBoxInput,
  MessageBoxOptions,
  MessageBoxService,
  MessageBoxState,
} from './types'

type Outcome = MessageBoxAction | MessageBoxInput
type End = (action: MessageBoxAction) => void

const DEFAULTS = {
  showConfirmButton: true,
  showClose: true,
  closeOnClickModal: true,
  closeOnPressEscape: true,
}

const openBoxes = (): Set<End> => onPage('message-boxes', () => new Set())

const withoutUndefined = (options: MessageBoxOptions = {}): MessageBoxOptions =>
  Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined))

function show(options: MessageBoxOptions): Promise<Outcome> {
  if (typeof document === 'undefined') return Promise.reject('cancel')
  const state = shallowReactive<MessageBoxState>({
    ...DEFAULTS,
    ...withoutUndefined(options),
    inputValue: `${options.inputValue ?? ''}`,
    confirmButtonLoading: false,
  })
  const isOpen = shallowRef(true)

  return new Promise((resolve, reject) => {
    const end: End = (how) => {
      if (!openBoxes().delete(end)) return
      isOpen.value = false
      const action = how === 'close' && !state.distinguishCancelAndClose ? 'cancel' : how
      const outcome = state.showInput ? { value: state.inputValue, action } : action
      if (state.callback) state.callback(outcome)
      else if (action === 'confirm') resolve(outcome)
      else reject(action)
    }
    openBoxes().add(end)
    // After the render, to stand above a dialog that opens in the same tick.
    void nextTick(() => {
      if (!isOpen.value) return
      const unmount = mountLayer(document.createElement('div'), findHome('mt-message-box'), () =>
        h(MessageBox, { state, isOpen: isOpen.value, onEnd: end, onClosed: () => unmount() }),
      )
    })
  })
}

const showWith =
  (defaults: MessageBoxOptions) =>
  (
    message: MessageBoxContent,
    titleOrOptions?: string | MessageBoxOptions,
    options?: MessageBoxOptions,
  ): Promise<Outcome> => {
    const second = typeof titleOrOptions === 'string' ? { title: titleOrOptions } : titleOrOptions
    return show({
      ...defaults,
      ...withoutUndefined({ message, ...second }),
      ...withoutUndefined(options),
    })
  }

export const createService = (): MessageBoxService =>
  Object.assign(
    (given: MessageBoxOptions | string) =>
      show(typeof given === 'string' ? { message: given } : given),
    {
      alert: showWith({ closeOnClickModal: false, closeOnPressEscape: false }),
      confirm: showWith({ showCancelButton: true }),
      prompt: showWith({ showCancelButton: true, showInput: true }),
      close: () => [...openBoxes()].reverse().forEach((end) => end('close')),
    },
  ) as MessageBoxService
