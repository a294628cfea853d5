import type { ResolvedRule } from './engine-types'
import { expandNamed, type Expand } from './named'
import { fail } from './path'
import type { Rule, Validator } from './types'

export interface RuleDefinition extends Rule {
  /** Judges a blank value too. By default a blank value passes, as it does for any type. */
  checkBlank?: boolean
}

// Kept on the scope under a registered symbol, so two installed copies see the same rules.
const RULES = Symbol.for('mortise.rules')

/** A definition brings the code that applies it, so an app that defines no rule ships none. */
type NamedRule = (use: ResolvedRule, expand: Expand) => ResolvedRule[]

type Scope = { [RULES]?: Map<string, NamedRule> }

/**
 * Names a rule, for use as `'name'` or `{ type: 'name' }`. Given a scope, such as a Vue app, the
 * rule exists there only, and hides a shared rule of the same name.
 */
export function defineRule(
  name: string,
  definition: RuleDefinition | Validator,
  scope: object = globalThis,
): void {
  if (!name || typeof name !== 'string') fail('defineRule needs a name')
  if (!definition || Array.isArray(definition) || typeof definition === 'string') {
    fail(`The definition of "${name}" must be one rule object or a validator function`)
  }
  const rule = typeof definition === 'function' ? { validator: definition } : definition
  const rules = ((scope as Scope)[RULES] ??= new Map<string, NamedRule>())
  rules.set(name, (use, expand) => expandNamed(use, rule, expand))
}

export const findRule = (name: string, scope?: object): NamedRule | undefined =>
  (scope as Scope | undefined)?.[RULES]?.get(name) ?? (globalThis as Scope)[RULES]?.get(name)

const BUILT_IN =
  /^(required|string|number|boolean|method|regexp|integer|float|array|object|enum|date|url|hex|email|pattern|any)$/

/** Whether a name is a built-in type or was given to `defineRule`. */
export const hasRule = (name: string, scope?: object): boolean =>
  BUILT_IN.test(name) || !!findRule(name, scope)
