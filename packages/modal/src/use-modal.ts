import {
  afterMotion,
  dropRepeats,
  focusPath,
  hasFocusIn,
  takeEscape,
} from '@mortise/utils/internal'
import {
  nextTick,
  onActivated,
  onBeforeUnmount,
  onDeactivated,
  onMounted,
  onUpdated,
  watch,
  type Ref,
} from 'vue'
import { modalListeners, type Dismissal } from './listeners'
import { lockScroll } from './scroll-lock'
import { hide, leave, show } from './top-layer'

export interface ModalOptions {
  isOpen(): boolean
  /** When false, the page stays usable. */
  isModal?(): boolean
  locksScroll?(): boolean
  onDismiss(by: Dismissal): unknown
  onOpen?(): void
  onOpened?(): void
  onClose?(): void
  onClosed?(): void
}

/** An open dialog in something hidden would block the page with nothing to see. */
function whenHidden(dialog: Element, handle: () => void): () => void {
  if (typeof ResizeObserver === 'undefined') return () => {}
  const check = (): unknown => dialog.isConnected && !dialog.getClientRects().length && handle()
  const observer = new ResizeObserver(check)
  observer.observe(dialog)
  // An observer says nothing of what never had a size.
  const frame = requestAnimationFrame(check)
  return () => (observer.disconnect(), cancelAnimationFrame(frame))
}

/** The Enter that closes a dialog is released on what gets focus back, whose `@keyup.enter` would run. */
function dropEnterRelease(): void {
  const listening = new AbortController()
  const options = { capture: true, signal: listening.signal }
  addEventListener('keydown', () => listening.abort(), options)
  addEventListener(
    'keyup',
    (event) => (event.key === 'Enter' && event.stopPropagation(), listening.abort()),
    options,
  )
}

/** Keeps a `<dialog class="mt-modal">` as open as `isOpen` says. Gives the listeners for it. */
export function useModal(
  element: Readonly<Ref<HTMLDialogElement | undefined>>,
  options: ModalOptions,
): Record<string, (event: never) => void> {
  const isModal = (): boolean => options.isModal?.() ?? true
  /** What an open dialog holds of the page. */
  let holds: (() => void)[] | undefined
  let opener: HTMLElement | undefined
  /** Counts openings and closings, so that the end of an overtaken motion does nothing. */
  let turn = 0

  function release(): void {
    for (const each of holds ?? []) each()
    holds = undefined
  }

  function take(): boolean {
    const dialog = element.value
    if (holds || !options.isOpen() || !dialog?.isConnected) return false
    opener = focusPath()[0] as HTMLElement | undefined
    holds = [
      takeEscape({
        element: dialog,
        takes: () => isModal() || hasFocusIn(dialog),
        onEscape: () => options.onDismiss('escape'),
      }),
      whenHidden(dialog, () => {
        if (process.env.NODE_ENV !== 'production')
          console.warn('[Mortise] A dialog was closed, since a class hides an element around it.')
        options.onDismiss('browser')
      }),
    ]
    if (isModal() && (options.locksScroll?.() ?? true)) holds.push(lockScroll())
    // The press that opened it must not also answer or close it.
    dropRepeats()
    show(dialog, isModal())
    return true
  }

  async function open(): Promise<void> {
    if (!take()) return
    const mine = ++turn
    options.onOpen?.()
    await afterMotion(element.value!)
    if (mine === turn) options.onOpened?.()
  }

  /** The browser tries at once, when the opener may still be disabled or inert. */
  async function returnFocus(dialog: Element): Promise<void> {
    const target = opener
    await nextTick()
    if (!holds && (!focusPath().length || hasFocusIn(dialog)))
      target?.focus({ preventScroll: true })
  }

  async function close(): Promise<void> {
    if (!holds) return
    const [dialog, mine] = [element.value!, ++turn]
    release()
    dropEnterRelease()
    const faded = leave(dialog)
    void returnFocus(dialog)
    options.onClose?.()
    await faded
    if (mine !== turn) return
    hide(dialog)
    options.onClosed?.()
  }

  function dropAtOnce(): void {
    turn += holds ? 1 : 0
    release()
    if (element.value) hide(element.value)
  }

  // Closing comes first, so that where one dialog hands over to another, focus finds its way back.
  watch(options.isOpen, (isOpen) => isOpen || close())
  watch(options.isOpen, open, { flush: 'post' })
  onMounted(open)
  onActivated(open)
  onDeactivated(dropAtOnce)
  onBeforeUnmount(() => {
    if (holds) void returnFocus(element.value!)
    dropAtOnce()
  })
  onUpdated(() => {
    // It has lost the top layer if a list moved the row that it stands in, or `modal` changed.
    if (!holds || !element.value!.open || element.value!.matches(':modal') === isModal()) return
    dropAtOnce()
    take()
  })

  return modalListeners(async (by) => {
    if (!holds) return
    options.onDismiss(by)
    if (by !== 'browser') return
    // The app may have refused what the browser has already done.
    await nextTick()
    if (holds && !element.value!.open) show(element.value!, isModal())
  })
}
