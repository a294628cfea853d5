import { joinIds } from '@mortise/utils/internal'
import type { Item } from './item'
import { isOwn, labelIn } from './ownership'

const CONTROLS = 'input:not([type=hidden]),select,textarea,[role][tabindex]:not([role=button])'

function linkElement(item: Item, root: HTMLElement): void {
  const control = [...root.querySelectorAll<HTMLElement>(CONTROLS)].find(
    (each) => isOwn(root, each) && !each.closest('.mt-form-item__label'),
  )
  if (!control) return

  const [label, attrs] = [labelIn(root), item.attrs()]
  if (!item.props.for) {
    control.id ||= item.id
    if (label) label.htmlFor = control.id
  }
  const others = (control.getAttribute('aria-describedby') ?? '')
    .split(' ')
    .filter((each) => !each.startsWith(`${item.id}-`))
  const wanted = {
    'aria-describedby': joinIds(...others, attrs['aria-describedby']),
    'aria-invalid': attrs['aria-invalid'],
    'aria-required': attrs['aria-required'],
    ...(label && !('labels' in control) && { 'aria-labelledby': label.id }),
  }
  for (const [name, value] of Object.entries(wanted)) {
    if (value) control.setAttribute(name, value)
    else control.removeAttribute(name)
  }
}

/**
 * For after a render: joins the item to a control that the slot did not show: one in a component
 * that does not call `useFormControl`, or one that has its own id inside a wrapper.
 */
export function linkUnawareControl(item: Item): void {
  const [root, [first]] = [item.element(), item.controls()]
  if (!root) return
  if (!first) linkElement(item, root)
  else if (first.props.id && !item.props.for) labelIn(root)?.setAttribute('for', first.props.id)
}
