import { reactive } from 'vue'
import type { Branch } from './node'
import type { TreeLoad } from './types'

interface Outcomes {
  onLoaded(): void
  onFailed(error: unknown): void
}

/** Asks the app for a node's children. It may call back, give a promise, or throw. */
export function startLoad(node: Branch, load: TreeLoad, { onLoaded, onFailed }: Outcomes): void {
  const isWaiting = (): boolean => node.loadState === 'loading'

  // An app may keep this, and call it again to renew the children.
  function resolve(children?: readonly object[]): void {
    node.loadedData = reactive(children ?? [])
    node.loadState = 'loaded'
    onLoaded()
  }

  function reject(error?: unknown): void {
    if (!isWaiting()) return
    node.loadState = 'failed'
    onFailed(error)
  }

  node.loadState = 'loading'
  new Promise((answer) => answer(load(node, resolve, reject))).then(
    (children) => isWaiting() && Array.isArray(children) && resolve(children),
    reject,
  )
}
