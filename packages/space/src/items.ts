import {
  cloneVNode,
  Comment,
  Fragment,
  h,
  isVNode,
  Text,
  type FunctionalComponent,
  type VNode,
  type VNodeArrayChildren,
} from 'vue'
import type { SpaceProps } from './types'

const isBlank = ({ type, children }: VNode): boolean =>
  type === Comment || (type === Text && !`${children}`.trim())

/** A render function, since a template cannot put a box around each child or a spacer between two. */
export const SpaceItems: FunctionalComponent<Pick<SpaceProps, 'spacer'>> = (
  { spacer },
  { slots },
) => {
  let count = 0

  const between = (): VNode =>
    h('span', { class: 'mt-space__spacer', 'aria-hidden': 'true' }, [
      isVNode(spacer) ? cloneVNode(spacer) : spacer,
    ])

  // Fragments, keys and the places of absent children are kept, so no child loses its state.
  function box(child: VNodeArrayChildren[number]): VNode {
    if (Array.isArray(child)) return h(Fragment, child.map(box))
    if (child == null || typeof child === 'boolean') return h(Comment)
    const node = isVNode(child) ? child : h(Text, `${child}`)
    if (isBlank(node)) return h(Comment)
    const keyed = { key: node.key ?? undefined }
    if (node.type === Fragment)
      return h(Fragment, keyed, (node.children as VNodeArrayChildren).map(box))
    const item = h('div', { class: 'mt-space__item' }, [node])
    return h(Fragment, keyed, [count++ && spacer ? between() : null, item])
  }

  return slots.default!().map(box)
}
