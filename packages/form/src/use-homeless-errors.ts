import { firstMessages } from '@mortise/validator/internal'
import { computed, type ComputedRef } from 'vue'
import type { FormEngine } from './engine/form'
import { issuesOf } from './engine/messages'

/** The first error of each path that has no place on the page, once a submit has failed. */
export function useHomelessErrors(form: FormEngine): ComputedRef<string[]> {
  return computed(() => {
    if (!form.lastSubmitFailed.value) return []
    const issues = form
      .fields()
      .filter(
        ({ state }) => state.shownFailures.length && !state.sources.some((each) => each.element()),
      )
      .flatMap((field) => issuesOf(field, field.state.shownFailures, form.settings))
    return Object.values(firstMessages(issues, 'error')) as string[]
  })
}
