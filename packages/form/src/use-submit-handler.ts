import { toArray } from '@mortise/validator/internal'
import { getCurrentInstance } from 'vue'
import { tolerateModifiers } from './native-form'

type Handler = (...args: unknown[]) => unknown

export interface SubmitHandler {
  readonly exists: boolean
  call(values: unknown, ...rest: unknown[]): Promise<unknown>
}

/** The listeners of the `submit` event. `emit` drops what they return, and the form has to await it. */
export function useSubmitHandler(emitUnheard: Handler): SubmitHandler {
  const instance = getCurrentInstance()!
  let hasRun = false

  function listeners(): Handler[] {
    const { onSubmit, onSubmitOnce } = instance.vnode.props ?? {}
    return [...toArray<Handler>(onSubmit), ...(hasRun ? [] : toArray<Handler>(onSubmitOnce))]
  }

  return {
    get exists() {
      return listeners().length > 0
    },
    call(values, ...rest) {
      const due = listeners()
      // With nobody listening it is still emitted, for devtools and test tools.
      if (!due.length && !instance.vnode.props?.onSubmitOnce) emitUnheard(values, ...rest)
      hasRun = true
      tolerateModifiers(values)
      return Promise.all(due.map((listener) => listener(values, ...rest)))
    },
  }
}
