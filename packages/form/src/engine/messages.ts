import type { Issue } from '@mortise/validator'
import { describe, isBlocking, type Failure } from '@mortise/validator/internal'
import type { Field } from './field'
import type { Settings } from './settings'

/** Puts a field's failure into words, in the form's present language. */
export function messageOf({ place, state }: Field, failure: Failure, settings: Settings): string {
  const source = state.sources.at(-1)
  let label = failure.path.length ? undefined : source?.label()
  if (!label) {
    const path = [...place.path, ...failure.path]
    // A path is a poor name to show, but where there is no item it is the only one.
    label = settings.labels.value.get(path).at(-1) ?? (source ? source.label() : path.join('.'))
  }
  return describe(failure, label, settings.wording.value)
}

export const issuesOf = (field: Field, failures: readonly Failure[], settings: Settings): Issue[] =>
  failures.map((failure) => ({
    path: [...field.place.path, ...failure.path].join('.'),
    message: messageOf(field, failure, settings),
    level: isBlocking(failure) ? 'error' : 'warning',
  }))
