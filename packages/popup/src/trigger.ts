import {
  cloneVNode,
  Comment,
  Fragment,
  h,
  isVNode,
  Text,
  type FunctionalComponent,
  type VNode,
} from 'vue'

function flatten(nodes: unknown[]): VNode[] {
  return nodes.filter(isVNode).flatMap((node) => {
    if (node.type === Fragment) return flatten(node.children as unknown[])
    const isBlank = node.type === Comment || (node.type === Text && !`${node.children}`.trim())
    return isBlank ? [] : node
  })
}

/** A component with several roots, such as another popup with the same trigger, starts with a marker. */
function firstElement(start: Node | null): HTMLElement | undefined {
  const isMarker = (node: Node): boolean => node.nodeValue === '' || node.nodeValue === '['
  let node = start
  while (node && isMarker(node)) node = node.nextSibling
  return node?.nodeType === Node.ELEMENT_NODE ? (node as HTMLElement) : undefined
}

/**
 * Renders its slot and reports the first element of it. A render function, since a wrapper would
 * come between a button and its group, or a cell and its row.
 */
export const Trigger: FunctionalComponent<{ found(element?: HTMLElement): void }> =
  /* @__PURE__ */ Object.assign<
    FunctionalComponent<{ found(element?: HTMLElement): void }>,
    object
  >(
    ({ found }, { slots }) => {
      const nodes = flatten(slots.default?.() ?? [])
      if (!nodes.length) return null
      const [first, ...rest] = nodes[0].type === Text ? [h('span', { tabindex: 0 }, nodes)] : nodes
      const report = ({ el }: VNode): void => found(firstElement(el as Node))
      const watched = cloneVNode(first, {
        onVnodeMounted: report,
        onVnodeUpdated: report,
        onVnodeUnmounted: () => found(),
      })
      return [watched, ...rest]
    },
    { props: ['found'] },
  )
