import { defineAsyncComponent, defineComponent, h, onScopeDispose, type Component } from 'vue'
import { useSchemaContext } from './context'
import NotFetched from './NotFetched.vue'

/** A component that is fetched when a form first draws it. Until it is there, that form sends nothing. */
export function onDemand(loader: () => Promise<Component>): Component {
  const fetched = defineAsyncComponent({ loader, errorComponent: NotFetched, suspensible: false })
  // A render function, since it passes on whatever props and slots it gets.
  return defineComponent({
    inheritAttrs: false,
    setup(_, { attrs, slots }) {
      const { waiting } = useSchemaContext()
      let isWaiting = true
      waiting.value++
      function done(): void {
        if (isWaiting) waiting.value--
        isWaiting = false
      }
      onScopeDispose(done)
      return () => h(fetched, { ...attrs, onVnodeMounted: done }, slots)
    },
  })
}
