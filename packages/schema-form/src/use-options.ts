import { computed, onMounted, shallowRef, watch, type ComputedRef, type Ref } from 'vue'
import { useSchemaContext } from './context'
import { checkKind, checkTree } from './core/check-shape'
import { blankOf, hasOptions, holdsTree, listNameOf } from './core/items'
import { fillUrl } from './core/request'
import type { ConfigItem } from './core/types'

type Options = NonNullable<ConfigItem['options']>

export interface ItemOptions {
  options: ComputedRef<Options>
  state: Ref<'loading' | 'failed' | undefined>
  retry(): void
}

/** An item's options: its own, a list of the app's, or those from its `optionsUrl` for the present values. */
export function useOptions(item: () => ConfigItem, path: () => readonly string[]): ItemOptions {
  const context = useSchemaContext()
  const loaded = shallowRef<Options>([])
  const state: ItemOptions['state'] = shallowRef()
  // 0 until mounted, so that a server makes no request.
  const attempt = shallowRef(0)
  onMounted(() => attempt.value++)

  const template = computed(() => (hasOptions(item()) ? item().optionsUrl : undefined))
  const url = computed(() => template.value && fillUrl(template.value, context.model, path()))

  const list = computed(() => {
    const name = listNameOf(item())
    return name === undefined ? undefined : context.props.lists?.[name]
  })
  const loader = computed(() => (typeof list.value === 'function' ? list.value : undefined))

  // A city that was chosen for another country is no answer. One that the app loads with it is.
  watch(url, () => context.isEditing() === 'value' && context.edit(path(), blankOf(item())))

  watch([url, () => !!loader.value, attempt], async ([address, hasLoader], _, onCleanup) => {
    loaded.value = []
    state.value = address || hasLoader ? 'loading' : undefined
    if (!state.value) return
    const controller = new AbortController()
    onCleanup(() => controller.abort())
    try {
      const answer = await (address
        ? context.props.request!({ url: address, method: 'GET', signal: controller.signal })
        : loader.value!())
      if (controller.signal.aborted) return
      const source = address || listNameOf(item())!
      checkKind(answer, 'options', source)
      if (holdsTree(item())) checkTree(answer as unknown[], source)
      loaded.value = answer as Options
      state.value = undefined
    } catch (error) {
      if (controller.signal.aborted) return
      state.value = 'failed'
      context.requestFailed(error)
    }
  })

  return {
    options: computed(() =>
      template.value || loader.value
        ? loaded.value
        : ((list.value as Options | undefined) ?? item().options ?? []),
    ),
    state,
    retry: () => attempt.value++,
  }
}
