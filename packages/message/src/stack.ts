import { h, shallowReactive } from 'vue'
import { containerOf, findHome, type Home } from './home'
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
  /** Absent in a stack that an older copy of this package made. */
  moveTo?(home: Home): void
  dispose(): void
}

// On the document while any message shows, so that every app and copy shares one stack.
const STACK = /* @__PURE__ */ Symbol.for('mortise.messages')
const page = (): { [STACK]?: Stack } | undefined => globalThis.document as object | undefined

/** All outside a modal dialog is inert, so the stack lives in the open one, if there is one. */
function place(layer: HTMLElement, home: Home): void {
  const modals = [...home.querySelectorAll('dialog[open]')].filter((dialog) =>
    dialog.matches(':modal'),
  )
  const parent =
    modals.findLast((dialog) => dialog.contains(home.activeElement)) ??
    modals.at(-1) ??
    containerOf(home)
  if (layer.parentNode === parent) return
  parent.append(layer)
  layer.showPopover()
}

function createStack(home: Home): Stack {
  const entries = shallowReactive<Entry[]>([])
  const layer = document.createElement('div')
  layer.className = 'mt-messages'
  layer.popover = 'manual'
  const unmount = mountLayer(layer, home, () =>
    h(
      'div',
      entries.map(({ key, options, round, close }) =>
        h(Toast, { key, options, round, onClose: close }),
      ),
    ),
  )
  layer.showPopover()

  const observer = new MutationObserver(() => home.isConnected && place(layer, home))
  return {
    entries,
    layer,
    moveTo(next) {
      home = next
      place(layer, home)
      observer.observe(home, { subtree: true, childList: true, attributeFilter: ['open'] })
    },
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
  const home = findHome()
  const stack = (host[STACK] ??= createStack(home))
  const { entries } = stack
  stack.moveTo?.(home)
  copyLook(stack.layer, home)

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
