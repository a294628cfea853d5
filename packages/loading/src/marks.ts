const holders = /* @__PURE__ */ new WeakMap<Element, Record<string, number>>()

/**
 * Sets an attribute until every cover that asked for it has called its result. One that the app
 * has set itself is left to the app.
 */
export function mark(element: Element, name: string, value = ''): () => void {
  const counts = holders.get(element) ?? {}
  if (!counts[name] && element.hasAttribute(name)) return () => {}
  holders.set(element, counts)
  counts[name] = (counts[name] ?? 0) + 1
  element.setAttribute(name, value)
  return () => {
    if (!--counts[name]) element.removeAttribute(name)
  }
}
