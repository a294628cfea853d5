import type { FormControlAttrs } from '@mortise/utils'
import { joinIds } from '@mortise/utils/internal'
import { cloneVNode, isVNode, type VNode } from 'vue'
import type { ItemState } from './item-state'
import { isOwn } from './ownership'

const CONTROLS = 'input:not([type=hidden]),select,textarea,[role][tabindex]:not([role=button])'

const isNativeControl = ({ type, props }: VNode): boolean =>
  (type === 'input' && props?.type !== 'hidden') || type === 'select' || type === 'textarea'

/**
 * Ties a plain `<input>` in the slot to the item while rendering, so that server HTML has it too.
 * Gives the id for the label: the first control's own, if it shows one.
 */
export function tieSlot(nodes: VNode[], attrs: FormControlAttrs): string | undefined {
  for (const [at, node] of nodes.entries()) {
    if (!isVNode(node)) continue
    const { props, type, children } = node
    if (isNativeControl(node)) {
      const id: string = props?.id ?? attrs.id
      // The slot may have bound `attrs` itself.
      const described = joinIds(
        ...new Set([props?.['aria-describedby'], attrs['aria-describedby']]),
      )
      nodes[at] = cloneVNode(node, { ...attrs, id, 'aria-describedby': described })
      return id
    }
    if (typeof type === 'object') return props?.id ?? undefined
    // A compiled tree may be cached, so the way to the control is copied, and then patched in full.
    const below = Array.isArray(children) ? ([...children] as VNode[]) : []
    const id = tieSlot(below, attrs)
    if (id) {
      nodes[at] = Object.assign(cloneVNode(node), {
        children: below,
        dynamicChildren: null,
        patchFlag: -2,
      })
      return id
    }
  }
}

/** After a render, ties the control of a component that does not call `useFormControl`. */
export function tieElement(item: ItemState): void {
  const { controls, id } = item
  if (controls.length) {
    const own = controls[0].props.id
    if (own && !item.props.for) item.labelElement?.setAttribute('for', own)
    return
  }
  const { labelElement, attrs } = item
  const candidates = item.element!.querySelectorAll<HTMLElement>(CONTROLS)
  const control = [...candidates].find(
    (each) => isOwn(item.element, each) && !each.closest('.mt-form-item__label'),
  )
  item.foreign = control
  if (!control) return

  if (!item.props.for) {
    control.id ||= id
    if (labelElement) labelElement.htmlFor = control.id
  }
  const others = (control.getAttribute('aria-describedby') ?? '')
    .split(' ')
    .filter((each) => !each.startsWith(`${id}-`))
  const wanted = {
    'aria-describedby': joinIds(...others, attrs['aria-describedby']),
    'aria-invalid': attrs['aria-invalid'],
    'aria-required': attrs['aria-required'],
    ...(labelElement && !('labels' in control) && { 'aria-labelledby': labelElement.id }),
  }
  for (const [name, value] of Object.entries(wanted)) {
    if (value) control.setAttribute(name, value)
    else control.removeAttribute(name)
  }
}
