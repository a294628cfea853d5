import { useAwaitedEvent } from '@mortise/utils/internal'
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

export function useSubmitHandler(emit: Handler): Pick<FormView, 'onSubmit' | 'hasSubmitHandler'> {
  const { isHeard, send } = useAwaitedEvent('onSubmit', emit)
  return {
    hasSubmitHandler: isHeard,
    onSubmit(...args) {
      tolerateModifiers(args[0])
      return send(...args)
    },
  }
}
