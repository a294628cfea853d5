import { onActivated, onDeactivated, onScopeDispose, shallowRef, watch, type Ref } from 'vue'

interface Lazy {
  /** What made the content mount, if anything has. */
  mountedBy: Ref<'showing' | 'form' | undefined>
  mountForForm(): Promise<void> | undefined
  /** To be called once the content that a form asked for is there. */
  onLoaded(): void
}

export function useLazy(isNeeded: () => boolean): Lazy {
  const mountedBy = shallowRef<'showing' | 'form' | undefined>(isNeeded() ? 'showing' : undefined)
  watch(isNeeded, (needed) => needed && (mountedBy.value ??= 'showing'))

  let loading: Promise<void> | undefined
  let resolve: (() => void) | undefined
  let isOnPage = true

  function onLoaded(): void {
    resolve?.()
    loading = undefined
  }

  onActivated(() => (isOnPage = true))
  onDeactivated(() => (isOnPage = false))
  onScopeDispose(onLoaded)

  return {
    mountedBy,
    onLoaded,
    mountForForm() {
      if (isOnPage && !mountedBy.value) {
        mountedBy.value = 'form'
        loading = new Promise((done) => (resolve = done))
      }
      return loading
    },
  }
}
