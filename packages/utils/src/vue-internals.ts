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

/** The props and listeners as the parent wrote them: `emit` drops what a listener returns. */
export function useRawProps(): () => Record<string, unknown> {
  const instance = getCurrentInstance()!
  return () => instance.vnode.props ?? {}
}

/** Whether the parent wrote a prop, which its value does not tell of `:value="undefined"`. */
export const wasPassed = (prop: string): boolean => prop in useRawProps()()

/** What `<slot>` compiles to. Unlike a call of the slot, it also takes one from a Vapor parent. */
export const slotOutlet = (slots: object, name: string, scope?: Record<string, unknown>): VNode =>
  renderSlot(slots as Slots, name, scope)

/** For a server's render. `cloneVNode` takes other props, but no other children. */
export const withChildren = (node: VNode, children: VNodeArrayChildren): VNode =>
  Object.assign(cloneVNode(node), { children })

/** `v-model` on a native input withholds text that is being composed, and takes it on `change`. */
export function endComposition(element: Element & { composing?: boolean }): void {
  if (element.composing) element.dispatchEvent(new Event('change'))
}
