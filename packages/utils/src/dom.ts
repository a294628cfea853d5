/** A comparator for document order. */
export const byPosition = (a: Node, b: Node): number =>
  a === b ? 0 : a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1

/** Joins lists of ids for an ARIA attribute. */
export const joinIds = (...ids: unknown[]): string | undefined =>
  ids.filter(Boolean).join(' ') || undefined

/** Neither it nor anything around it is hidden. */
export const isVisible = (element: Element): boolean =>
  element.checkVisibility?.() ?? !element.closest('[hidden],[style*="display: none"]')
