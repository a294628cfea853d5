import { byPosition } from '@mortise/utils/internal'
import type { Binding } from './binding'
import type { FieldNode } from './field'

const FOCUSABLE =
  ':is(input,select,textarea,button,[tabindex],[contenteditable]):not(:disabled,[type=hidden])'

/** The bindings on the page that show an error, in document order. */
export function invalidBindings(fields: FieldNode[]): Binding[] {
  return fields
    .flatMap(({ bindings }) => bindings)
    .filter((binding) => binding.status === 'error' && binding.source.element)
    .sort((a, b) => byPosition(a.source.element!, b.source.element!))
}

export function findControl({ source }: Binding): HTMLElement {
  const element = source.element!
  const marked = element.querySelector<HTMLElement>('[aria-invalid=true]') ?? element
  if (marked.matches(FOCUSABLE) && marked.getAttribute('tabindex') !== '-1') return marked
  return (
    marked.querySelector<HTMLElement>('[type=radio]:checked:enabled') ??
    marked.querySelector<HTMLElement>(FOCUSABLE) ??
    marked
  )
}

/** Shows the control, then its label and message. Unlike `focus()`, this heeds `scroll-margin`. */
export function scrollToField(binding: Binding | undefined): void {
  const element = binding?.source.element
  if (!element) return
  for (const each of [findControl(binding), element]) each.scrollIntoView?.({ block: 'nearest' })
}

export function focusField(binding: Binding | undefined): void {
  if (!binding?.source.element) return
  findControl(binding).focus({ preventScroll: true })
  scrollToField(binding)
}
