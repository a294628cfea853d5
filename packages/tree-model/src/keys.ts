import { createTypeahead, indexAfterKey, isMoveKey } from '@mortise/list/internal'
import { foldLabel } from './filter'
import type { Branch } from './node'

export interface NodeKeys {
  /** Those that the up and down keys move through. */
  rows(): readonly Branch[]
  active(): Branch | undefined
  activate(node: Branch): void
  /** The arrow that points along the text. */
  inward(node: Branch): void
  outward(node: Branch): void
  /** Enter or Space. */
  press(node: Branch, event: KeyboardEvent): void
}

/** Does what a key means, and gives whether it means anything. */
export type KeyHandler = (event: KeyboardEvent) => boolean

export const isShortcut = (event: KeyboardEvent): boolean =>
  (event.ctrlKey || event.metaKey) && !event.getModifierState('AltGraph')

export function createNodeKeys(keys: NodeKeys): KeyHandler {
  // A disabled node is a stop too: it may have children that are not.
  const stops = () => keys.rows().map((node) => ({ node, disabled: false }))
  const typeahead = createTypeahead<ReturnType<typeof stops>[0]>(({ node }) =>
    foldLabel(node.label),
  )

  return (event) => {
    const { key } = event
    const [rows, node] = [keys.rows(), keys.active()]
    const isLetter = key.length === 1 && (key !== ' ' || typeahead.isInWord())
    if (!isLetter) typeahead.endWord()
    if (isLetter || isMoveKey(key)) {
      const from = node ? rows.indexOf(node) : -1
      const to = isLetter ? typeahead.type(key, stops(), from) : indexAfterKey(stops(), from, key)
      if (to >= 0) keys.activate(rows[to])
    } else if (key === 'ArrowLeft' || key === 'ArrowRight') {
      const isRtl = getComputedStyle(event.target as Element).direction === 'rtl'
      if (node) keys[(key === 'ArrowLeft') === isRtl ? 'inward' : 'outward'](node)
    } else if (key === 'Enter' || key === ' ') {
      if (node && !event.repeat) keys.press(node, event)
    } else return false
    return true
  }
}

/** The keys of the WAI-ARIA tree view. */
export function createTreeKeys(
  keys: Omit<NodeKeys, 'inward' | 'outward'>,
  toggle: (node: Branch) => void,
): KeyHandler {
  const handle = createNodeKeys({
    ...keys,
    inward(node) {
      const next = keys.rows()[node.row + 1]
      if (next?.parent === node) keys.activate(next)
      else if (!node.isLeaf && !node.expanded) toggle(node)
    },
    outward(node) {
      if (!node.isLeaf && node.expanded) toggle(node)
      else if (node.level > 1) keys.activate(node.parent!)
    },
  })

  return (event) => {
    if (event.key !== '*') return handle(event)
    const siblings = keys.active()?.parent!.childNodes ?? []
    siblings.filter((node) => !node.isLeaf && !node.expanded).forEach(toggle)
    return true
  }
}

/** The node itself if it shows, or else the nearest one above it that does. */
export const nearestRow = (rows: Branch[], node: Branch | undefined): Branch | undefined =>
  node?.path.findLast((each) => rows[each.row] === each)
