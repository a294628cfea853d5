import { byPosition, hasFocusIn } from '@mortise/utils/internal'
import type { Binding } from './binding'

const FOCUSABLE =
  ':is(input,select,textarea,button,[tabindex],[contenteditable]):not(:disabled,[type=hidden])'

/** A form's own binding stands where the control does that it speaks for. */
export const positionOf = (binding: Binding): Element =>
  binding.field ? binding.source.element()! : findControl(binding)

/** The bindings on the page that show an error, in document order. */
export const invalidBindings = (bindings: Binding[]): Binding[] =>
  bindings
    .filter((binding) => binding.status === 'error' && binding.source.element())
    .sort((a, b) => byPosition(positionOf(a), positionOf(b)))

export function findControl(binding: Binding): HTMLElement {
  const element = binding.source.element()!
  const marked =
    binding.unreadableInput ??
    element.querySelector<HTMLElement>('[aria-invalid=true]:not(:scope .mt-form-item *)') ??
    element.querySelector<HTMLElement>('[aria-invalid=true]') ??
    element
  if (marked.matches(FOCUSABLE) && marked.getAttribute('tabindex') !== '-1') return marked
  return (
    marked.querySelector<HTMLElement>('[type=radio]:checked:enabled') ??
    marked.querySelector<HTMLElement>(FOCUSABLE) ??
    marked
  )
}

/** Shows the control, then its label and message. Unlike `focus()`, this heeds `scroll-margin`. */
export function scrollToField(binding: Binding | undefined): void {
  const element = binding?.source.element()
  if (!binding || !element) return
  const parts = element.matches('form') ? [findControl(binding)] : [findControl(binding), element]
  for (const each of parts) each.scrollIntoView?.({ block: 'nearest' })
}

export function focusField(binding: Binding | undefined): void {
  if (!binding?.source.element()) return
  findControl(binding).focus({ preventScroll: true })
  scrollToField(binding)
}

export const holdsFocus = ({ source }: Binding): boolean => hasFocusIn(source.element())
