import { h, shallowReactive } from 'vue'
import { copyLook, mountLayer } from './layer'
import Toast from './Toast.vue'
import type { MessageHandle, MessageOptions } from './types'

interface Entry extends MessageHandle {
  options: MessageOptions
  key: symbol
  /** Counts the times that its clock was restarted. */
  round: number
}

interface Stack {
  entries: Entry[]
  layer: HTMLElement
  dispose(): void
}

// On the document while any message shows, so that every app and copy shares one stack.
const STACK = /* @__PURE__ */ Symbol.for('mortise.messages')
const page = (): { [STACK]?: Stack } | undefined => globalThis.document as object | undefined

/** All outside a modal dialog is inert, so the stack lives in the open one, if there is one. */
function place(layer: HTMLElement): void {
  const modals = [...document.querySelectorAll('dialog[open]')].filter((dialog) =>
    dialog.matches(':modal'),
  )
  const parent =
    modals.findLast((dialog) => dialog.contains(document.activeElement)) ??
    modals.at(-1) ??
    document.body
  if (layer.parentNode === parent) return
  parent.append(layer)
  layer.showPopover()
}

function createStack(): Stack {
  const entries = shallowReactive<Entry[]>([])
  const layer = document.createElement('div')
  layer.className = 'mt-messages'
  layer.popover = 'manual'
  const unmount = mountLayer(layer, () =>
    h(
      'div',
      entries.map(({ key, options, round, close }) =>
        h(Toast, { key, options, round, onClose: close }),
      ),
    ),
  )
  layer.showPopover()
  place(layer)

  const observer = new MutationObserver(() => place(layer))
  observer.observe(document.body, { subtree: true, childList: true, attributeFilter: ['open'] })
  return {
    entries,
    layer,
    dispose() {
      observer.disconnect()
      unmount()
      delete page()![STACK]
    },
  }
}

export function show(options: MessageOptions): MessageHandle {
  const host = page()
  if (!host) return { close() {} }
  const stack = (host[STACK] ??= createStack())
  const { entries } = stack
  copyLook(stack.layer)

  const twin = entries.find(
    (each) => each.options.message === options.message && each.options.type === options.type,
  )
  if (options.grouping && twin) {
    twin.round++
    return { close: twin.close }
  }

  function close(): void {
    const at = entries.indexOf(entry)
    if (at < 0) return
    entries.splice(at, 1)
    if (!entries.length) stack.dispose()
    options.onClose?.()
  }
  const entry: Entry = shallowReactive({ options, key: Symbol(), round: 0, close })
  entries.push(entry)
  return { close }
}

export function closeAll(): void {
  for (const { close } of [...(page()?.[STACK]?.entries ?? [])]) close()
}
