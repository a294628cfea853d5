// A column's default slot holds either a cell or more columns, and only its nodes tell which.
import { Fragment, isVNode, type Slot, type VNode } from 'vue'

function refuse(): never {
  throw new Error('This slot is for a cell')
}

/** Stops a cell's slot at its first use of the scope, so that it never sees a made-up row. */
const NO_SCOPE = /* @__PURE__ */ new Proxy({}, { get: refuse, ownKeys: refuse })

const flatten = (nodes: unknown): VNode[] =>
  [nodes]
    .flat()
    .filter(isVNode)
    .flatMap((node) => (node.type === Fragment ? flatten(node.children) : node))

/** A component of the app that has no way to reach a row may wrap columns. */
function mayHoldColumn({ type, props, children }: VNode): boolean {
  if (typeof type === 'string' || typeof type === 'symbol') return false
  const { name = '' } = type as { name?: string }
  if (/^Mt[A-Z]/.test(name)) return name === 'MtTableColumn'
  const reachesRow = (value: unknown): boolean => value === NO_SCOPE || typeof value === 'function'
  return !children && !Object.values(props ?? {}).some(reachesRow)
}

export function nestedColumns(slot: Slot | undefined): VNode[] | null {
  try {
    const nodes = slot?.(NO_SCOPE)
    return flatten(nodes).some(mayHoldColumn) ? nodes! : null
  } catch {
    // A fault of the slot's own shows when it renders a cell.
    return null
  }
}
