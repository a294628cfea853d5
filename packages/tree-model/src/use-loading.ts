import { onMounted, watch } from 'vue'
import type { TreeModel } from './model'
import type { Branch } from './node'

/** Once mounted, loads each node that is needed and has not been tried. */
export function useLoading(tree: TreeModel, needed: () => Branch[]): void {
  const untried = (): Branch[] => needed().filter((node) => node.isUnloaded && !node.status)
  onMounted(() => watch(untried, (nodes) => nodes?.forEach(tree.load), { immediate: true }))
}
