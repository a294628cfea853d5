import { isBlocking } from '@mortise/validator/internal'
import { computed, type ComputedRef } from 'vue'
import type { FormEngine } from './engine/form'

/** The first error of each path that has no place on the page, once a submit was refused. */
export function useHomelessErrors(form: FormEngine): ComputedRef<string[]> {
  return computed(() => {
    if (!form.refused.value) return []
    const homeless = form
      .fields()
      .filter(({ bindings }) => !bindings.some((each) => each.source.element))
    const firstOfEach = new Map<string, string>()
    for (const { path, message } of form.issues(homeless, ({ shown }) =>
      shown.filter(isBlocking),
    )) {
      if (!firstOfEach.has(path)) firstOfEach.set(path, message)
    }
    return [...firstOfEach.values()]
  })
}
