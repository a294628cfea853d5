import { inject } from 'vue'

export interface Node {
  key: number
  label: string
  children?: Node[]
}

/** As many nodes as the run asks for, ten to a parent, under one root. */
export function useNodes(): { data: Node[]; parentKeys: number[] } {
  const length = inject<number>('count')!
  const nodes = Array.from({ length }, (_, key): Node => ({ key, label: `Node ${key}.` }))
  for (const node of nodes.slice(1))
    (nodes[Math.floor((node.key - 1) / 10)].children ??= []).push(node)
  return {
    data: [nodes[0]],
    parentKeys: nodes.flatMap(({ key, children }) => (children ? key : [])),
  }
}
