// A server has no document in which to find the control, so it looks through the slot's nodes.
import type { FormControlAttrs } from '@mortise/utils'
import { joinIds, withChildren } from '@mortise/utils/internal'
import { cloneVNode, isVNode, type VNode } from 'vue'

export interface ServerContent {
  /** The slot's nodes, in which a plain `<input>` has got the item's attributes. */
  nodes: VNode[]
  /** The id for the label, where the slot shows it. */
  controlId?: string
}

const isNative = ({ type, props }: VNode): boolean =>
  (type === 'input' && props?.type !== 'hidden') || type === 'select' || type === 'textarea'

const childrenOf = ({ children }: VNode): VNode[] =>
  Array.isArray(children) ? children.filter(isVNode) : []

/** The native controls, and the components, any of which may be one. */
const candidatesIn = (nodes: VNode[]): VNode[] =>
  nodes.flatMap((node) =>
    isNative(node) || typeof node.type === 'object' ? node : candidatesIn(childrenOf(node)),
  )

function replaced(node: VNode, old: VNode, next: VNode): VNode {
  if (node === old) return next
  if (!Array.isArray(node.children)) return node
  const children = node.children.map((each) => (isVNode(each) ? replaced(each, old, next) : each))
  return withChildren(node, children)
}

export function linkOnServer(nodes: VNode[], attrs: FormControlAttrs): ServerContent {
  const candidates = candidatesIn(nodes)
  const control = candidates.find(({ props }) => props?.id === attrs.id) ?? candidates[0]
  if (!control || !isNative(control)) return { nodes, controlId: control?.props?.id }

  const { props } = control
  // The item's own id is left to a component beside it, which may take that by itself.
  const id: string = props?.id ?? (candidates.every(isNative) ? attrs.id : `${attrs.id}-native`)
  // The slot may have bound `attrs` itself.
  const described = joinIds(...new Set([props?.['aria-describedby'], attrs['aria-describedby']]))
  const linked = cloneVNode(control, { ...attrs, id, 'aria-describedby': described })
  return { nodes: nodes.map((node) => replaced(node, control, linked)), controlId: id }
}
