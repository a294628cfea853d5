// What an app asks of its template refs.
import type { Node } from '@babel/types'
import type { AppFile } from './app-file'
import { calledName, isCall, memberOf, nameOf, parentOf, textOf, unwrapped, wrapped } from './ast'
import type { Use } from './use'

export interface Access {
  use: Use
  member: string
  /** `ref.value.member`, as a whole. */
  node: Node
}

export function findAccesses(file: AppFile): Access[] {
  const byRef = new Map(
    file.uses.flatMap((use) => (use.text('ref') ? [[use.text('ref'), use]] : [])),
  )
  if (!byRef.size) return []
  /** Variables that hold a ref, and those that hold its component. */
  const [refs, instances] = [new Map(byRef), new Map<string | undefined, Use>()]

  function useOf(node: Node): Use | undefined {
    const member = memberOf(node)
    if (member?.name === 'value') return refs.get(nameOf(member.object))
    if (member) {
      const holder = memberOf(member.object)?.name ?? nameOf(member.object)
      return holder === '$refs' ? byRef.get(member.name) : undefined
    }
    if (isCall(node) && calledName(node) === 'unref') return refs.get(nameOf(node.arguments[0]))
    return (file.isInTemplate(node) ? refs : instances).get(nameOf(node))
  }

  const accesses: Access[] = []
  for (const node of file.nodes) {
    if (node.type === 'VariableDeclarator' && node.init && nameOf(node.id)) {
      const value = unwrapped(node.init)
      const isRef = isCall(value) && calledName(value) === 'useTemplateRef'
      const use = isRef ? byRef.get(textOf(value.arguments[0])) : useOf(value)
      if (use) (isRef ? refs : instances).set(nameOf(node.id), use)
    }
    const member = memberOf(node)
    const use = member?.name && !/^(\$(?!refs$)|value$)/.test(member.name) && useOf(member.object)
    if (!use) continue
    const inner = /^(store|\$refs)$/.test(member.name!) && memberOf(parentOf(wrapped(node)))?.name
    accesses.push({ use, member: inner ? `${member.name}.${inner}` : member.name!, node })
  }
  return accesses
}
