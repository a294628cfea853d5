import type { PathInput } from '@mortise/validator'
import {
  alignPath,
  isObject,
  resolveRules,
  rulesBelow,
  toArray,
  type ResolvedRule,
  type RuleInput,
} from '@mortise/validator/internal'
import type { FieldState } from './field-state'
import type { Place } from './place'
import type { Settings } from './settings'
import { toPaths } from './source'

/** A place, as far as its rules are concerned. */
export type RuledPlace = Pick<Place<unknown>, 'key' | 'path' | 'value'> & {
  readonly field: { state: FieldState }
  readonly parent?: RuledPlace
}

const REQUIRED: ResolvedRule = { required: true }

export const isRequiring = (rule: ResolvedRule): boolean =>
  !!rule.required && rule.level !== 'warning'

function gather(place: RuledPlace, settings: Settings, inherits: boolean): ResolvedRule[] {
  const { parent } = place
  const inputs: unknown[] = []
  for (const { props } of place.field.state.sources) inputs.push(props.rules, props.schema)
  inputs.push(...settings.rules.value.get(place.path))
  // A field on the page takes its part of an outer rule's `fields`, to time and show it itself.
  if (inherits && parent?.parent) {
    for (const rule of gather(parent, settings, true)) {
      const below = !rule.transform && rulesBelow(rule, place.key)
      if (below && isObject(parent.value)) inputs.push(below)
    }
  }
  return resolveRules(inputs as RuleInput[], settings.model, settings.app)
}

/** The rules that apply to a field now: its items', the form's, and the `required` prop's. */
export function rulesOf(place: RuledPlace, settings: Settings): ResolvedRule[] {
  const { state } = place.field
  if (!state.counts) return []
  try {
    const rules = gather(place, settings, state.isOnPage)
    const required = state.sources.at(-1)?.props.required
    if (required === false) return rules.map((rule) => ({ ...rule, required }))
    return required && !rules.some(isRequiring) ? [REQUIRED, ...rules] : rules
  } catch (error) {
    // A `when` that throws is a fault of this field, and is reported when the field is checked.
    const transform = (): never => {
      throw error
    }
    return [{ transform }]
  }
}

/** The paths whose change rechecks a field. */
export function dependenciesOf(place: RuledPlace, rules: ResolvedRule[]): string[][] {
  const named: PathInput[] = []
  for (const { props } of place.field.state.sources) named.push(...(toPaths(props.dependsOn) ?? []))
  for (const { dependsOn, params } of rules) {
    named.push(...toArray(dependsOn))
    if (typeof params?.field === 'string') named.push(params.field)
  }
  return named.map((path) => alignPath(path, place.path))
}
