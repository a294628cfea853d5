type Side = 'previousSibling' | 'nextSibling'

/** Past comments and blank text, which Vue leaves around slots and `v-if`. */
function neighbour(node: Node, side: Side): Node | null {
  const next = node[side]
  const isBlank = next instanceof Comment || (next instanceof Text && !next.data.trim())
  return isBlank ? neighbour(next, side) : next
}

const isWords = (node: Node | null): boolean =>
  node instanceof Text || (node instanceof HTMLSpanElement && !node.childElementCount)

/** Words before it alone are its caption. CSS cannot see bare text, so this asks the page. */
export function isInSentence(element: Element): boolean {
  const after = neighbour(element, 'nextSibling')
  return after instanceof Text || (isWords(after) && isWords(neighbour(element, 'previousSibling')))
}
