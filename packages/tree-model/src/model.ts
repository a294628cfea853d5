import { isObject } from '@mortise/utils/internal'
import { computed, shallowRef, triggerRef } from 'vue'
import { build, lookUp, type Built, type Source } from './build'
import { createChecks, type Checks } from './checks'
import { applyFilter, labelTest, type NodeTest } from './filter'
import { startLoad } from './load'
import { Branch, type NodeHost } from './node'
import type { TreeFields, TreeLoad } from './types'

export interface TreeOptions {
  data(): readonly object[] | undefined
  keyField(): Source['keyField']
  fields(): TreeFields | undefined
  /** A node's id is its `pathId`. */
  byPath?: boolean
  isStrict(): boolean
  expandsAll?(): boolean | undefined
  /** Absent unless the tree is lazy. */
  load(): TreeLoad | undefined
  onLoadError(error: unknown, node: Branch): void
}

export interface TreeModel {
  root(): Branch
  /** All of them, parents first. Throws if the data is no tree. */
  nodes(): Branch[]
  /** Those that show. */
  rows(): Branch[]
  find(id: unknown): Branch | undefined
  checks: Checks
  /** Opens these nodes, now or when they arrive. */
  openKeys(ids: readonly unknown[], withParents: boolean): void
  /** Without `test`, it looks for the query in the labels. */
  filter(query: unknown, test?: NodeTest): void
  load(node: Branch): void
}

export function createTree(options: TreeOptions): TreeModel {
  // Each stands for one aspect of all nodes.
  const [arrivals, loading, view] = [shallowRef(), shallowRef(), shallowRef()]
  const absent = new Map<unknown, Branch>()
  const toOpen = new Map<unknown, boolean>()
  let last: Built = { nodes: [], byId: new Map() }
  let filterTest: NodeTest | undefined
  let serial = 0

  const isOpen = (node: Branch, byDefault: boolean | undefined): boolean =>
    filterTest ? node.isOpenInFilter : (node.isOpen ?? (!!byDefault && node.childNodes.length > 0))

  const host: NodeHost = {
    fields: () => options.fields() ?? {},
    isLazy: () => !!options.load(),
    isOpen: (node) => (void view.value, isOpen(node, options.expandsAll?.())),
    setOpen(node, open) {
      node[filterTest ? 'isOpenInFilter' : 'isOpen'] = open
      if (open) load(node)
      triggerRef(view)
    },
    trackLoading: () => loading.value,
    trackChecks: () => checks.track(),
  }
  const root = new Branch(host, '', serial++)

  function openAwaited(): void {
    for (const [id, withParents] of toOpen) {
      const node = lookUp(last, id)
      if (!node || !toOpen.delete(id)) continue
      for (const each of withParents ? node.path : [node]) each.isOpen = true
    }
  }

  function rebuild(): Built {
    const before = last
    last = build({
      root,
      data: options.data(),
      keyField: keyField.value,
      childrenField: childrenField.value,
      byPath: !!options.byPath,
      nodeFor: (id) => before.byId.get(id) ?? absent.get(id) ?? new Branch(host, id, serial++),
    })
    for (const id of absent.keys()) if (last.byId.has(id)) absent.delete(id)
    // Data is often emptied while it is fetched again.
    for (const node of before.nodes) {
      const hasState = node.mark || node.isOpen !== undefined
      if (hasState && !isObject(node.id) && !last.byId.has(node.id)) absent.set(node.id, node)
    }
    openAwaited()
    if (filterTest) applyFilter(last.nodes, filterTest, true)
    return last
  }

  // Apart, since `:props="{ … }"` may be a new object at each render of the app.
  const childrenField = computed(() => host.fields().children ?? 'children')
  const keyField = computed(options.keyField)
  // A computed that throws gives `undefined` from then on, which would bury the clear error.
  const outcome = computed(() => {
    void arrivals.value
    try {
      return rebuild()
    } catch (error) {
      return { error }
    }
  })

  function built(): Built {
    if ('error' in outcome.value) throw outcome.value.error
    return outcome.value
  }
  const nodes = (): Branch[] => built().nodes
  const find = (id: unknown): Branch | undefined => lookUp(built(), id)
  const { isStrict } = options
  const checks = createChecks({ nodes, find, absent, isStrict, isFiltered: () => !!filterTest })

  const rows = computed(() => {
    void view.value
    const [all, shown, byDefault] = [nodes(), [] as Branch[], options.expandsAll?.()]
    root.shownChildren = 0
    for (let at = 0; at < all.length;) {
      const node = all[at]
      const shows = !filterTest || node.passesFilter
      at = shows && isOpen(node, byDefault) ? at + 1 : node.end
      if (!shows) continue
      node.row = shown.push(node) - 1
      node.place = ++node.parent!.shownChildren
      node.shownChildren = 0
    }
    return shown
  })

  function load(node: Branch): void {
    if (!node.isUnloaded || node.loading) return
    startLoad(node, options.load()!, {
      onLoaded: () => (triggerRef(arrivals), triggerRef(loading)),
      onFailed(error) {
        // So that opening it is the way to try again.
        node.collapse()
        triggerRef(loading)
        options.onLoadError(error, node)
      },
    })
    triggerRef(loading)
  }

  return {
    root: () => (built(), root),
    nodes,
    rows: () => rows.value,
    find,
    checks,
    openKeys(ids, withParents) {
      built()
      toOpen.clear()
      for (const id of ids) toOpen.set(id, withParents)
      openAwaited()
      triggerRef(view)
    },
    filter(query, test = labelTest(query)) {
      const keepsAll = !test || applyFilter(nodes(), test, false)
      filterTest = keepsAll && (query ?? '') === '' ? undefined : test
      triggerRef(view)
    },
    load,
  }
}
