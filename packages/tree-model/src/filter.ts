import { fold } from '@mortise/list/internal'
import type { Branch } from './node'

const NEEDS_FOLDING = /[^\w .\u4e00-\u9fff]| {2}/

/** As `fold`, which most labels can do without, and which is slow over a large tree. */
export const foldLabel = (label: string): string =>
  NEEDS_FOLDING.test(label) ? fold(label) : label.toLowerCase()

export type NodeTest = (node: Branch) => unknown

export function labelTest(query: unknown): NodeTest | undefined {
  const wanted = fold(String(query ?? '').trim())
  return wanted ? (node) => foldLabel(node.label).includes(wanted) : undefined
}

/**
 * Keeps the matches and the way to them. A match with no other below it keeps all its children, so
 * that it can be opened. Gives whether every node matches.
 */
export function applyFilter(nodes: Branch[], test: NodeTest, keepsOpen: boolean): boolean {
  const leadsToMatch = new Uint8Array(nodes.length)
  let matches = 0
  for (const node of nodes) {
    node.isMatch = !!test(node)
    if (node.isMatch) matches++
  }
  for (let at = nodes.length - 1; at >= 0; at--) {
    const { isMatch, parent } = nodes[at]
    if (parent!.level && (isMatch || leadsToMatch[at])) leadsToMatch[parent!.index] = 1
  }
  let keptUntil = 0
  nodes.forEach((node, at) => {
    const leads = !!leadsToMatch[at]
    if (node.isMatch && !leads) keptUntil = node.end
    node.passesFilter = leads || at < keptUntil
    node.isOpenInFilter = leads || (keepsOpen && node.isOpenInFilter)
  })
  return matches === nodes.length
}
