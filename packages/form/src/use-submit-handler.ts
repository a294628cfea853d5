import { useRawProps } from '@mortise/utils/internal'
import { toArray } from '@mortise/validator/internal'
import type { FormView } from './engine/settings'

type Handler = FormView['onSubmit']

/** Lets `@submit.prevent`, the habit from other libraries, be given values in place of an event. */
function tolerateModifiers(values: unknown): void {
  for (const name of ['preventDefault', 'stopPropagation']) {
    if (typeof values === 'object' && values && !(name in values)) {
      Reflect.defineProperty(values, name, { value() {}, configurable: true, writable: true })
    }
  }
}

/** Calls the listeners of `submit` itself. `emit` drops what they return, which has to be awaited. */
export function useSubmitHandler(emit: Handler): Pick<FormView, 'onSubmit' | 'hasSubmitHandler'> {
  const rawProps = useRawProps()
  let hasRun = false

  function listeners(): Handler[] {
    const { onSubmit, onSubmitOnce } = rawProps() as Record<string, Handler | Handler[]>
    return [...toArray(onSubmit), ...(hasRun ? [] : toArray(onSubmitOnce))]
  }

  return {
    hasSubmitHandler: () => listeners().length > 0,
    onSubmit(...args) {
      const due = listeners()
      // With nobody listening it is still emitted, for devtools and test tools.
      if (!due.length && !rawProps().onSubmitOnce) emit(...args)
      hasRun = true
      tolerateModifiers(args[0])
      return Promise.all(due.map((listener) => listener(...args)))
    },
  }
}
