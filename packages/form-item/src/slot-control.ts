// The label has to know its control before either renders, or server HTML would not join them.
import type { FormControlAttrs } from '@mortise/utils'
import { joinIds, withChildren } from '@mortise/utils/internal'
import { cloneVNode, isVNode, type VNode } from 'vue'

const isNativeControl = ({ type, props }: VNode): boolean =>
  (type === 'input' && props?.type !== 'hidden') || type === 'select' || type === 'textarea'

export interface SlotControl {
  /** The slot's nodes, in which a plain `<input>` has got the item's attributes. */
  content: VNode
  /** The id of the first control, where the slot shows it. */
  controlId?: string
}

export function findSlotControl(node: VNode, attrs: FormControlAttrs): SlotControl {
  const { props, type, children } = node
  if (isNativeControl(node)) {
    const id: string = props?.id ?? attrs.id
    // The slot may have bound `attrs` itself.
    const described = joinIds(...new Set([props?.['aria-describedby'], attrs['aria-describedby']]))
    return {
      content: cloneVNode(node, { ...attrs, id, 'aria-describedby': described }),
      controlId: id,
    }
  }
  if (typeof type === 'object') return { content: node, controlId: props?.id ?? undefined }

  const below = Array.isArray(children) ? children : []
  for (const [at, child] of below.entries()) {
    if (!isVNode(child)) continue
    const { content, controlId } = findSlotControl(child, attrs)
    if (controlId) {
      return {
        content: content === child ? node : withChildren(node, below.with(at, content)),
        controlId,
      }
    }
    // A component among these may be the control, and takes its id by itself.
    if (typeof child.type === 'object') break
  }
  return { content: node }
}
