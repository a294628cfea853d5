// A write only sets marks. The ticks follow from them in linear passes, when they are next read.
import { computed, shallowRef, triggerRef, watch } from 'vue'
import type { Branch, Mark } from './node'

export interface CheckHost {
  nodes(): Branch[]
  find(id: unknown): Branch | undefined
  /** Nodes that have left the data, and may come back. */
  absent: Map<unknown, Branch>
  isStrict(): boolean
  isFiltered(): boolean
}

export interface Checks {
  /** Brings every `tick` up to date. Gives a number that grows with each change. */
  track(): number
  having(tick: true | 'mixed'): Branch[]
  /** Keys that were ticked before their nodes are there. */
  awaited(): unknown[]
  replace(ids: readonly unknown[]): void
  set(id: unknown, checked: boolean, deep: boolean): void
  /** As a person does: it leaves out what is disabled or filtered away. */
  toggle(node: Branch): void
}

/** Hands the marks of parents down, and then takes their ticks from their children. */
function link(nodes: Branch[]): void {
  const hasMarkBelow = new Uint8Array(nodes.length)
  for (let at = nodes.length - 1; at >= 0; at--) {
    const { mark, parent } = nodes[at]
    if (parent!.level && (mark || hasMarkBelow[at])) hasMarkBelow[parent!.index] = 1
  }
  // A list that names children beside their parents names all that is ticked. A parent that stands
  // alone in it has lost or gained children since, and must not grant them.
  const isSpelledOut = nodes.some(({ mark, index }) => mark === 'listed' && hasMarkBelow[index])
  for (const node of nodes) {
    if (isSpelledOut && node.mark === 'listed' && node.childNodes.length && !node.loadedData)
      node.mark = 'alone'
    const { mark, childNodes, index } = node
    if (!mark || !childNodes.length || (mark === 'alone' && !hasMarkBelow[index])) continue
    node.mark = undefined
    if (mark !== 'ticked' && hasMarkBelow[index]) continue
    for (const child of childNodes)
      if (child.childNodes.length || !child.disabled) child.mark = 'ticked'
  }
  for (let at = nodes.length - 1; at >= 0; at--) {
    const node = nodes[at]
    const { mark, childNodes } = node
    if (mark || !childNodes.length) node.tick = !!mark
    else if (childNodes.every(({ tick }) => tick === true)) node.tick = true
    else node.tick = childNodes.some(({ tick }) => tick) && 'mixed'
  }
}

export function createChecks({ nodes, find, absent, isStrict, isFiltered }: CheckHost): Checks {
  const marks = shallowRef()
  const awaited = new Map<unknown, Mark>()
  let settled: Branch[] | undefined
  let count = 0

  const version = computed(() => {
    void marks.value
    settled = nodes()
    for (const [id, mark] of awaited) {
      const node = find(id)
      if (node && awaited.delete(id)) node.mark = mark
    }
    if (isStrict()) for (const node of settled) node.tick = !!node.mark
    else link(settled)
    return ++count
  })
  const track = (): number => version.value

  // The keys that an app would save stay the same when it unlinks the boxes.
  function unlink(): void {
    link(nodes())
    for (const node of nodes()) node.mark = node.tick ? 'alone' : undefined
  }
  function relink(): void {
    for (const node of nodes()) node.mark &&= 'listed'
  }
  watch(isStrict, (strict) => (strict ? unlink() : relink()), { flush: 'sync' })

  function write(node: Branch, mark: Mark | undefined): void {
    if (!mark && !node.mark) return
    node.mark = mark
    if (isStrict()) return
    for (let above = node.parent; above; above = above.parent) above.mark = undefined
  }

  function writeBelow(node: Branch, isOn: (ends: Branch[]) => boolean, shownOnly: boolean): void {
    const [all, ends] = [nodes(), [] as Branch[]]
    for (let at = node.index; at < node.end; at++) {
      const each = all[at]
      if (shownOnly && !each.passesFilter) continue
      if (each.childNodes.length) each.mark = undefined
      else if (each === node || !each.disabled) ends.push(each)
    }
    const mark = isOn(ends) ? 'ticked' : undefined
    for (const end of ends) end.mark = mark
    for (let above = node.parent; above; above = above.parent) above.mark = undefined
  }

  return {
    track,
    having: (tick) => (track(), nodes().filter((node) => node.tick === tick)),
    awaited: () => (track(), [...awaited.keys()]),
    replace(ids) {
      const mark = isStrict() ? 'alone' : 'listed'
      for (const node of nodes()) node.mark = undefined
      for (const node of absent.values()) node.mark = undefined
      awaited.clear()
      for (const id of ids) awaited.set(id, mark)
      triggerRef(marks)
      track()
    },
    set(id, checked, deep) {
      if (settled !== nodes()) track()
      const node = find(id)
      const isDeep = deep && !isStrict()
      if (!node) {
        if (absent.has(id)) absent.get(id)!.mark = undefined
        if (checked) awaited.set(id, isDeep ? 'ticked' : 'alone')
        else awaited.delete(id)
      } else if (isDeep) writeBelow(node, () => checked, false)
      else write(node, checked ? 'alone' : undefined)
      triggerRef(marks)
    },
    toggle(node) {
      if (node.disabled) return
      const wasChecked = node.checked
      if (isStrict()) write(node, wasChecked ? undefined : 'alone')
      else writeBelow(node, (ends) => !wasChecked && ends.some(({ mark }) => !mark), isFiltered())
      triggerRef(marks)
    },
  }
}
