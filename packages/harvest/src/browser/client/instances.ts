/* eslint-disable no-restricted-syntax -- Vue has no documented way to walk another app's tree. */

interface VNode {
  type: unknown
  el: Node | null
  children: unknown
  component: Instance | null
  suspense: { activeBranch: VNode | null } | null
  /** The component whose template made it. */
  ctx: Instance | null
}

export interface Instance {
  type: { name?: string; displayName?: string; __name?: string; __file?: string }
  subTree: VNode
  parent: Instance | null
  props: Record<string, unknown>
  isUnmounted: boolean
}

const WRAPPER = /^((Base)?Transition(Group)?|KeepAlive|RouterView|AsyncComponentWrapper)$/

function inside(node: VNode): VNode[] {
  if (node.component) return [node.component.subTree].filter(Boolean)
  if (node.suspense) return node.suspense.activeBranch ? [node.suspense.activeBranch] : []
  return Array.isArray(node.children) ? node.children.filter((child) => child?.type) : []
}

const isSymbol = ({ type }: VNode, name: string) =>
  typeof type === 'symbol' && type.description === name

/** Its outermost nodes, through fragments, Teleport and Suspense. */
function rootsIn(node: VNode): Node[] {
  if (typeof node.type === 'string' || isSymbol(node, 'v-txt')) return node.el ? [node.el] : []
  if (!isSymbol(node, 'v-stc')) return inside(node).flatMap(rootsIn)
  const run: Node[] = []
  const { anchor } = node as VNode & { anchor: Node }
  for (let each = node.el; each; each = each === anchor ? null : each.nextSibling) run.push(each)
  return run
}

export const rootsOf = (instance: Instance): Node[] =>
  rootsIn(instance.subTree).filter(
    (node) => node.isConnected && (node instanceof Element || !!node.textContent?.trim()),
  )

/** The nodes inside it that its user wrote. */
export function slottedIn(instance: Instance): Node[] {
  const outer = new Set<Instance | null>()
  for (let each = instance.parent; each; each = each.parent) outer.add(each)
  const find = (node: VNode): Node[] =>
    outer.has(node.ctx) ? rootsIn(node) : inside(node).flatMap(find)
  return find(instance.subTree).filter(({ isConnected }) => isConnected)
}

export function descendantsOf({ subTree }: Instance): Instance[] {
  const find = (node: VNode): Instance[] => [
    ...(node.component ? [node.component] : []),
    ...inside(node).flatMap(find),
  ]
  return subTree ? find(subTree) : []
}

export function nameOf({ type }: Instance): string | undefined {
  const file = type.__file?.match(/([^/\\]+?)(?:[/\\]index)?\.\w+$/)?.[1]
  // A functional component's `name` is its variable's, which a library has minified.
  const given = typeof type === 'function' ? (type as Instance['type']).displayName : type.name
  return given || file || type.__name
}

/** False for one that only passes on its slot, or a page that a router chose. */
function draws(instance: Instance): boolean {
  if (WRAPPER.test(nameOf(instance) ?? '')) return false
  const isOwn = (node: VNode): boolean => {
    const shows = () =>
      node.component
        ? draws(node.component)
        : typeof node.type === 'string' ||
          isSymbol(node, 'v-stc') ||
          (isSymbol(node, 'v-txt') && !!node.el?.textContent?.trim())
    return ((node.ctx ?? instance) === instance && shows()) || inside(node).some(isOwn)
  }
  return !!instance.subTree && isOwn(instance.subTree)
}

export const appRoots = (): Instance[] =>
  [...document.querySelectorAll<Element & { _vnode?: VNode }>('[data-v-app]')]
    .filter((element) => !element.id.startsWith('__vue-devtools'))
    .filter((element) => !element.id.startsWith('vue-inspector'))
    .flatMap((element) => element._vnode?.component ?? [])

/** Every component on the page that has a name and draws something. */
export function instances(): Instance[] {
  const found = appRoots().flatMap((root) => [root, ...descendantsOf(root)])
  // A link's look is all its user's.
  const isNamed = (instance: Instance) => ![undefined, 'RouterLink'].includes(nameOf(instance))
  return found.filter((instance) => isNamed(instance) && draws(instance))
}
