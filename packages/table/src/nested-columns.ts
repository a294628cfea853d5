// A column's default slot holds either a cell or more columns, and only its nodes tell which.
import { Fragment, isProxy, isVNode, type Slot, type Slots, type VNode } from 'vue'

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

const isColumn = ({ type }: VNode): boolean => (type as { name?: string }).name === 'MtTableColumn'

const holdsScope = (value: unknown, depth = 0): boolean =>
  value === NO_SCOPE ||
  (!!value &&
    typeof value === 'object' &&
    !isProxy(value) &&
    depth < 4 &&
    Object.values(value).some((each) => holdsScope(each, depth + 1)))

/** A component of the app that has no way to reach a row may wrap columns. */
function mayHoldColumn({ type, props, children }: VNode): boolean {
  if (typeof type === 'symbol') return false
  if (typeof type === 'string') return flatten(children).some(isColumn)
  const { name = '' } = type as { name?: string }
  if (/^Mt[A-Z]/.test(name)) return name === 'MtTableColumn'
  if (children) return flatten((children as Slots).default?.(NO_SCOPE)).some(isColumn)
  return !Object.values(props ?? {}).some((each) => typeof each === 'function' || holdsScope(each))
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
