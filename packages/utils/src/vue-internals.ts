// Every use of Vue beyond its documented API, each with its reason. Lint keeps them to this file,
// and tests/vue-internals.spec.ts tries each on every version of Vue that we support.
import {
  cloneVNode,
  ErrorCodes,
  getCurrentInstance,
  handleError,
  hasInjectionContext,
  inject,
  renderSlot,
  setBlockTracking,
  ssrContextKey,
  type App,
  type ComponentPublicInstance,
  type Slots,
  type VNode,
  type VNodeArrayChildren,
} from 'vue'

/** The component whose `setup` is running. `useForm` also works in none, and has to know. */
export const useOwner = (): ComponentPublicInstance | undefined =>
  getCurrentInstance()?.proxy ?? undefined

/** The app of the calling component, which is the scope of the rules that were defined for it. */
export const useApp = (): App | undefined => getCurrentInstance()?.appContext.app

/** `useSSRContext` would answer this too, but warns in a browser. */
export const isServerRender = (): boolean => hasInjectionContext() && !!inject(ssrContextKey, null)

/**
 * Sends a fault to `errorCaptured` hooks, then the app's handler, then the console. A validator
 * fails outside any call of Vue's, where a throw would reach none of them.
 */
export function useErrorReporter(): (error: unknown) => void {
  const instance = getCurrentInstance()
  return (error) => handleError(error, instance, ErrorCodes.COMPONENT_EVENT_HANDLER, false)
}

/**
 * The props and listeners as the parent wrote them. Only these tell `:value="undefined"` from no
 * `value`, and give a listener's promise, which `emit` drops.
 */
export function useRawProps(): () => Record<string, unknown> {
  const instance = getCurrentInstance()!
  return () => instance.vnode.props ?? {}
}

/**
 * A slot's nodes, through what `<slot>` compiles to. Unlike a call of the slot, that also takes one
 * from a Vapor parent. Tracking is off, or the template would patch them where they were made.
 */
export function slotOutlet(slots: object, name: string, props?: Record<string, unknown>): VNode {
  setBlockTracking(-1)
  try {
    return renderSlot(slots as Slots, name, props)
  } finally {
    setBlockTracking(1)
  }
}

const PATCH_IN_FULL = -2

/** A copy of a compiled node with other children, which the compiler's hints no longer describe. */
export const withChildren = (node: VNode, children: VNodeArrayChildren): VNode =>
  Object.assign(cloneVNode(node), { children, dynamicChildren: null, patchFlag: PATCH_IN_FULL })

/** `v-model` on a native input withholds text that is being composed, and takes it on `change`. */
export function endComposition(element: Element & { composing?: boolean }): void {
  if (element.composing) element.dispatchEvent(new Event('change'))
}
