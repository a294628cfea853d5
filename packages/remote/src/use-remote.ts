import { onMounted, shallowRef, watch, type Ref } from 'vue'
import { useRemotes } from './context'
import type { Loaded } from './loader'
import type { RemoteSource } from './types'

const TIME_LIMIT = 15_000

interface Remote {
  loaded: Ref<Loaded | undefined>
  error: Ref<Error | undefined>
  retry(): void
}

export function useRemote(
  source: RemoteSource,
  listeners: { onLoaded(): void; onFailed(error: Error): void },
): Remote {
  const remotes = useRemotes()
  const [loaded, error] = [shallowRef<Loaded>(), shallowRef<Error>()]
  // 0 until mounted, so that a server loads nothing.
  const attempt = shallowRef(0)
  onMounted(() => attempt.value++)

  async function load(given: RemoteSource, signal: AbortSignal): Promise<Loaded> {
    if (!remotes.loader) {
      const { Loader } = await import('./loader')
      remotes.loader ??= new Loader(remotes.options)
    }
    return remotes.loader.load(given, signal)
  }

  watch(
    () =>
      attempt.value &&
      JSON.stringify([attempt.value, source.src, source.integrity, source.stylesheet]),
    async (_now, _before, onCleanup) => {
      const { src, integrity, stylesheet, timeout = TIME_LIMIT } = source
      let isCurrent = true
      onCleanup(() => (isCurrent = false))
      loaded.value = error.value = undefined
      if (!src) return

      const limit = new AbortController()
      const timer = setTimeout(() => limit.abort(), timeout)
      // Also for a module that has come, and waits for ever at its top.
      const late = new Promise<never>((_, reject) =>
        limit.signal.addEventListener('abort', () =>
          reject(new Error(`it took more than ${timeout} ms`)),
        ),
      )
      const outcome = await Promise.race([
        late,
        load({ src, integrity, stylesheet }, limit.signal),
      ]).catch(
        (cause) =>
          new Error(`[Mortise] ${src} was not loaded: ${cause?.message ?? cause}`, { cause }),
      )
      clearTimeout(timer)
      if (!isCurrent) return
      if (outcome instanceof Error) return listeners.onFailed((error.value = outcome))
      loaded.value = outcome
      listeners.onLoaded()
    },
  )

  return { loaded, error, retry: () => void (error.value && attempt.value++) }
}
