import { Fragment, isVNode, Text } from 'vue'

/** The text of rendered nodes, without that of components, which have yet to render. */
export function textOf(nodes: unknown): string {
  if (Array.isArray(nodes)) return nodes.map(textOf).join('')
  if (!isVNode(nodes)) return typeof nodes === 'string' ? nodes : ''
  const holdsText = typeof nodes.type === 'string' || nodes.type === Text || nodes.type === Fragment
  return holdsText ? textOf(nodes.children) : ''
}
