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
import { toPaths } from './selection'
import type { FieldNode } from './field'

const REQUIRED: ResolvedRule = { required: true }

function gather(field: FieldNode, inherit: boolean): ResolvedRule[] {
  const { form, bindings } = field
  const parent = field.parent as FieldNode | undefined
  const inputs: unknown[] = []
  for (const { source } of bindings) inputs.push(source.rules, source.schema)
  inputs.push(...form.rules.value.get(field.path))
  // A field on the page takes its part of an outer rule's `fields`, to time and show it itself.
  if (inherit && parent?.parent) {
    for (const rule of gather(parent, true)) {
      const below = !rule.transform && rulesBelow(rule, field.key)
      if (below && isObject(parent.value)) inputs.push(below)
    }
  }
  return resolveRules(inputs as RuleInput[], form.model, form.app)
}

/** The rules that apply to a field now: its items', the form's, and the `required` prop's. */
export function rulesOf(field: FieldNode): ResolvedRule[] {
  if (!field.active) return []
  try {
    const rules = gather(field, field.bindings.length > 0)
    const required = field.bindings.at(-1)?.source.required
    if (required === false) return rules.map((rule) => ({ ...rule, required }))
    return required && !rules.some(isRequiring) ? [REQUIRED, ...rules] : rules
  } catch (error) {
    // A `when` that throws is a fault of this field, and is reported when the field is checked.
    return [
      {
        transform() {
          throw error
        },
      },
    ]
  }
}

export const isRequiring = (rule: ResolvedRule): boolean =>
  !!rule.required && rule.level !== 'warning'

/** The paths whose change rechecks a field. */
export function dependenciesOf(field: FieldNode): string[][] {
  const named: PathInput[] = []
  for (const { source } of field.bindings) named.push(...(toPaths(source.dependsOn) ?? []))
  for (const { dependsOn, params } of field.rules) {
    named.push(...toArray(dependsOn))
    if (typeof params?.field === 'string') named.push(params.field)
  }
  return named.map((path) => alignPath(path, field.path))
}
