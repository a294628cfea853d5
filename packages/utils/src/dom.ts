/** A comparator for document order. */
export const byPosition = (a: Node, b: Node): number =>
  a === b ? 0 : a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1

/** Joins lists of ids for an ARIA attribute. */
export const joinIds = (...ids: unknown[]): string | undefined =>
  ids.filter(Boolean).join(' ') || undefined

/** The focused element, also where it is in a shadow root. */
export function deepActiveElement(): Element | null {
  let element = globalThis.document?.activeElement ?? null
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement
  return element
}

/** Neither it nor anything around it is hidden. */
export const isVisible = (element: Element): boolean =>
  element.checkVisibility?.() ?? !element.closest('[hidden],[style*="display: none"]')
