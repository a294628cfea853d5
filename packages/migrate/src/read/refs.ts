// What an app asks of its template refs.
import type { Identifier, Node } from '@babel/types'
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
    // Outside `<script setup>`, a template's `form` is the data of that name.

    return file.isInTemplate(node)
      ? isSetup
        ? refs.get(nameOf(node))
        : undefined
      : instances.get(nameOf(node))
  }

  const accesses: Access[] = []
  for (const node of file.nodes) {
    if (node.type === 'VariableDeclarator' && node.init && nameOf(node.id)) {
      const value = unwrapped(node.init)
      const isRef = isCall(value) && calledName(value) === 'useTemplateRef'
      const use = isRef ? byRef.get(textOf(value.arguments[0])) : useOf(value)
      if (use) (isRef ? refs : instances).set(nameOf(node.id), use)
    }
    if (node.type === 'VariableDeclarator' && node.init && node.id.type === 'ObjectPattern') {
      const [value, use] = [unwrapped(node.init), useOf(unwrapped(node.init))]
      for (const each of node.id.properties) {
        const [key, local] = [
          keyOf(each),
          each.type === 'ObjectProperty' ? nameOf(each.value) : undefined,
        ]
        if (isRefs(value) && byRef.has(key)) instances.set(local, byRef.get(key)!)
        if (use && key && !key.startsWith('$')) accesses.push({ use, member: key, node: each })
      }
    }
    const member = memberOf(node)
    if (
      NODE_LACKS.test(member?.name ?? '') &&
      isCall(member!.object) &&
      calledName(member!.object) === 'getNode'
    ) {
      const tree = memberOf(member!.object.callee)
      const use = tree && useOf(tree.object)
      if (use) accesses.push({ use, member: `getNode().${member!.name}`, node })
    }
    const use = member?.name && !/^(\$(?!refs$)|value$)/.test(member.name) && useOf(member.object)
    if (!use) continue
    const inner = /^(store|\$refs)$/.test(member.name!) && memberOf(parentOf(wrapped(node)))?.name
    accesses.push({ use, member: inner ? `${member.name}.${inner}` : member.name!, node })
  }
  return accesses
}
