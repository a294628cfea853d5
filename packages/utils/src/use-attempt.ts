import { shallowRef, type Ref } from 'vue'
import { useErrorReporter } from './vue-internals'

export interface Attempt {
  isPending: Ref<boolean>
  hasFailed: Ref<boolean>
  /** Resolves whether the work ran and succeeded. While one runs, no other starts. */
  attempt(work: () => unknown): Promise<boolean>
}

/** The app's answer to a confirm button. A failure also goes to the app's error handler. */
export function useAttempt(): Attempt {
  const [isPending, hasFailed] = [shallowRef(false), shallowRef(false)]
  const report = useErrorReporter()

  async function attempt(work: () => unknown): Promise<boolean> {
    if (isPending.value) return false
    isPending.value = true
    hasFailed.value = false
    try {
      await work()
    } catch (error) {
      hasFailed.value = true
      report(error)
    }
    isPending.value = false
    return !hasFailed.value
  }

  return { isPending, hasFailed, attempt }
}
