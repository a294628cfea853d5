import { isModal } from '@mortise/utils/internal'
import { h, shallowReactive, type VNode } from 'vue'
import { containerOf, findHome, type Home } from './home'
import { copyLook, mountLayer } from './layer'

export interface Toast<Options> {
  options: Options
  key: symbol
  /** Counts the times that its clock was restarted. */
  round: number
  close(): void
}

export interface StackKind<T> {
  /** Every app and copy on the page shares the stack of one name. */
  name: string
  className: string
  render(toast: T): VNode
}

interface Stack<T> {
  entries: T[]
  layer: HTMLElement
  /** Absent in a stack that an older copy of the message package made. */
  moveTo?(home: Home): void
  dispose(): void
}

// A stack is on the document while any of its toasts shows.
const stacks = <T>(): Record<symbol, Stack<T> | undefined> => (globalThis.document ?? {}) as never
const keyOf = (name: string): symbol => Symbol.for(`mortise.${name}`)

/** All outside a modal dialog is inert, so the stack lives in the open one, if there is one. */
function place(layer: HTMLElement, home: Home): void {
  const modals = [...home.querySelectorAll('dialog[open]')].filter(isModal)
  const parent =
    modals.findLast((dialog) => dialog.contains(home.activeElement)) ??
    modals.at(-1) ??
    containerOf(home)
  if (layer.parentNode === parent) return
  parent.append(layer)
  layer.showPopover()
}

function createStack<T>({ name, className, render }: StackKind<T>, home: Home): Stack<T> {
  const entries = shallowReactive<T[]>([])
  const layer = Object.assign(document.createElement('div'), { className })
  layer.setAttribute('popover', 'manual')
  layer.setAttribute('data-toasts', '')
  const unmount = mountLayer(layer, home, () => h('div', entries.map(render)))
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
      delete stacks()[keyOf(name)]
    },
  }
}

export const toastsIn = <T>(name: string): T[] => [...(stacks<T>()[keyOf(name)]?.entries ?? [])]

/** Shows a toast, in a browser only. Gives back a function that removes it, and says whether it did. */
export function addToast<T>(kind: StackKind<T>, toast: T): () => boolean {
  const home = findHome(kind.className)
  const stack = (stacks<T>()[keyOf(kind.name)] ??= createStack(kind, home))
  const { entries } = stack
  stack.moveTo?.(home)
  copyLook(stack.layer, home)
  entries.push(toast)

  return () => {
    const at = entries.indexOf(toast)
    if (at < 0) return false
    entries.splice(at, 1)
    if (!entries.length) stack.dispose()
    return true
  }
}
