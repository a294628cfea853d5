// What an app asks of its template refs.
import type { Identifier, Node, VariableDeclarator } from '@babel/types'
import type { AppFile } from './app-file'
import {
  calledName,
  isCall,
  keyOf,
  memberOf,
  nameOf,
  parentOf,
  textOf,
  unwrapped,
  wrapped,
} from './ast'
import type { Use } from './use'

export interface Access {
  use: Use
  member: string
  /** `ref.value.member`, as a whole. */
  node: Node
}

function isParameter(node: Identifier): boolean {
  for (let above = parentOf(node); above; above = parentOf(above))
    if ('params' in above && above.params.some((each) => nameOf(each) === node.name)) return true
  return false
}

const isRefs = (node: Node): boolean => (memberOf(node)?.name ?? nameOf(node)) === '$refs'

/** What our nodes lack of a tree's `getNode()`. */
const NODE_LACKS =
  /^(store|setChecked|setData|insert\w+|remove\w*|update\w+|loadData|visible|isCurrent)$/

export function findAccesses(file: AppFile): Access[] {
  const byRef = new Map(
    file.uses.flatMap((use) => (use.text('ref') ? [[use.text('ref'), use]] : [])),
  )
  if (!byRef.size) return []
  /** Variables that hold a ref, and those that hold its component. */
  const [refs, instances] = [new Map(byRef), new Map<string | undefined, Use>()]

  const isSetup = /<script[^>]*\ssetup/.test(file.source.text)

  function useOf(node: Node): Use | undefined {
    const member = memberOf(node)
    if (member?.name === 'value') return refs.get(nameOf(member.object))
    if (member) return isRefs(member.object) ? byRef.get(member.name) : undefined
    if (isCall(node) && calledName(node) === 'unref') return refs.get(nameOf(node.arguments[0]))
    if (node.type !== 'Identifier' || isParameter(node)) return undefined
    if (!file.isInTemplate(node)) return instances.get(node.name)
    // Outside `<script setup>`, a template's `form` is the data of that name.
    return isSetup ? refs.get(node.name) : undefined
  }

  /** Learns the variables that it declares. Gives what it takes out of a component. */
  function declare({ id, init }: VariableDeclarator): Access[] {
    if (!init) return []
    const value = unwrapped(init)
    const isRef = isCall(value) && calledName(value) === 'useTemplateRef'
    const use = isRef ? byRef.get(textOf(value.arguments[0])) : useOf(value)
    if (use && id.type === 'Identifier') (isRef ? refs : instances).set(id.name, use)
    return (id.type === 'ObjectPattern' ? id.properties : []).flatMap((each) => {
      const key = keyOf(each)
      const held = isRefs(value) && byRef.get(key)
      if (held && each.type === 'ObjectProperty') instances.set(nameOf(each.value), held)
      return use && key && !key.startsWith('$') ? { use, member: key, node: each } : []
    })
  }

  function accessAt(node: Node): Access[] {
    const { object, name } = memberOf(node) ?? {}
    if (!object || !name || /^(\$(?!refs$)|value$)/.test(name)) return []
    const tree =
      isCall(object) && calledName(object) === 'getNode' && memberOf(object.callee)?.object
    const use = useOf(tree || object)
    if (!use) return []
    if (tree) return NODE_LACKS.test(name) ? [{ use, member: `getNode().${name}`, node }] : []
    const inner = /^(store|\$refs)$/.test(name) && memberOf(parentOf(wrapped(node)))?.name
    return [{ use, member: inner ? `${name}.${inner}` : name, node }]
  }

  return file.nodes.flatMap((node) =>
    node.type === 'VariableDeclarator' ? declare(node) : accessAt(node),
  )
}
