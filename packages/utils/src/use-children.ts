import {
  computed,
  onScopeDispose,
  shallowRef,
  triggerRef,
  watch,
  type ComputedRef,
  type Ref,
} from 'vue'
import { byPosition } from './dom'

const FEW = 50

export interface Child {
  readonly element: Readonly<Ref<HTMLElement | undefined>>
}

export interface Children<T extends Child> {
  /** In the order in which they stand on the page. */
  all: ComputedRef<T[]>
  /** Without those that `v-show` or `hidden` hides, on them or on a wrapper. */
  shown: ComputedRef<T[]>
  /** Called in a child's setup. */
  join(child: T): void
}

/**
 * Lets a parent find its children, through any wrappers. The order of setup is right for the first
 * render, on a server too; after that, the document says where each one stands.
 */
export function useChildren<T extends Child>(
  container: Readonly<Ref<HTMLElement | undefined>>,
): Children<T> {
  const joined = shallowRef(new Set<T>())
  const renew = (): void => triggerRef(joined)

  // A wrapper component can reorder the children with no update of the parent or of any child.
  watch(
    container,
    (element, _, onCleanup) => {
      if (!element) return
      const observer = new MutationObserver(renew)
      observer.observe(element, {
        subtree: true,
        childList: true,
        characterData: true,
        attributeFilter: ['style', 'hidden'],
      })
      onCleanup(() => observer.disconnect())
    },
    { flush: 'post' },
  )

  const all = computed(() => {
    const children = [...joined.value]
    const root = container.value
    if (!root) return children
    // A few panes may hold a whole page each. For many, comparing in pairs is the slower way.
    const isPlaced = ({ element }: T): boolean => root.contains(element.value ?? null)
    if (children.length <= FEW && children.every(isPlaced)) {
      return children.sort((a, b) => byPosition(a.element.value!, b.element.value!))
    }
    const positions = new Map([...root.querySelectorAll('*')].map((each, at) => [each, at]))
    const positionOf = ({ element }: T): number => positions.get(element.value!) ?? positions.size
    return children.sort((a, b) => positionOf(a) - positionOf(b))
  })

  function isShown(element: HTMLElement | null | undefined): boolean {
    if (!element || element === container.value) return true
    return !element.hidden && element.style.display !== 'none' && isShown(element.parentElement)
  }

  return {
    all,
    shown: computed(() =>
      all.value.filter(({ element }) => !container.value || isShown(element.value)),
    ),
    join(child) {
      joined.value.add(child)
      renew()
      onScopeDispose(() => {
        joined.value.delete(child)
        renew()
      })
    },
  }
}
