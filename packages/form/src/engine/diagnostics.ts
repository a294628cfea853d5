// Called only behind a test of NODE_ENV, so a production bundle drops this file.
import { expandPath, getPath, isObject, isWithin, warn } from '@mortise/validator/internal'
import type { Field } from './field'
import type { FormEngine } from './form'

/** A parent that is `null`, or an empty list, says nothing about the keys that belong in it. */
function isMissing(model: object, pattern: readonly string[]): boolean {
  return pattern.some((key, depth) => {
    const parents = expandPath(model, pattern.slice(0, depth))
      .map((path) => getPath(model, path))
      .filter(isObject)
    const lacks = (parent: object): boolean => !(key in parent)
    return key !== '*' && parents.length > 0 && parents.every(lacks)
  })
}

export function reportUnknownProp(form: FormEngine, field: Field | undefined): void {
  const path = field?.place.path
  if (path && !form.settings.get('sparse') && isMissing(form.model, path)) {
    warn(`The field "${path.join('.')}" is not in the model. Misspelt, or no initial value?`)
  }
}

export function reportUnusedRules(form: FormEngine): void {
  if (form.settings.get('sparse')) return
  const shown = form.fields().filter(({ state }) => state.isOnPage)
  for (const pattern of form.settings.rules.value.patterns) {
    if (
      isMissing(form.model, pattern) &&
      !shown.some(({ place }) => isWithin(place.path, pattern))
    ) {
      warn(`The rule key "${pattern.join('.')}" is not in the model.`)
    }
  }
}

export function reportUnknownPaths(form: FormEngine, paths: string[][]): void {
  const fields = form.fields()
  for (const pattern of paths) {
    if (
      isMissing(form.model, pattern) &&
      !fields.some(({ place }) => isWithin(place.path, pattern))
    ) {
      warn(`There is no field "${pattern.join('.')}" to check.`)
    }
  }
}
