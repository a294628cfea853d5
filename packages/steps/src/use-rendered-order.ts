import { byPosition } from '@mortise/utils/internal'
import {
  computed,
  onMounted,
  onScopeDispose,
  onUpdated,
  shallowRef,
  type ComputedRef,
  type Ref,
} from 'vue'

type Member = Readonly<Ref<HTMLElement | undefined>>

export interface RenderedOrder {
  /** Called in a child's setup. Gives the child's index. */
  join(element: Member): ComputedRef<number>
}

/**
 * Numbers the children of a list. The order of setup is right for the first render, on a server
 * too; after that, the document says where each one stands.
 */
export function useRenderedOrder(list: Member): RenderedOrder {
  const members = shallowRef<Member[]>([])
  let observer: MutationObserver | undefined

  function sort(): void {
    if (members.value.some((member) => !member.value)) return
    const sorted = [...members.value].sort((a, b) => byPosition(a.value!, b.value!))
    if (sorted.some((member, at) => member !== members.value[at])) members.value = sorted
  }

  onUpdated(sort)
  onMounted(() => {
    // A wrapper component can reorder its steps with no update of the list or of any step.
    observer = new MutationObserver(sort)
    observer.observe(list.value!, { childList: true })
  })
  onScopeDispose(() => observer?.disconnect())

  return {
    join(element) {
      members.value = [...members.value, element]
      onMounted(sort)
      onScopeDispose(() => (members.value = members.value.filter((each) => each !== element)))
      return computed(() => members.value.indexOf(element))
    },
  }
}
