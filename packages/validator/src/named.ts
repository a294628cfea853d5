import type { ResolvedRule } from './engine-types'
import type { Values } from './path-types'

/** Turns one rule into the plain rules that it stands for. */
export type Expand = (rule: ResolvedRule) => ResolvedRule[]

/** Splits a use of a named rule in two: what the use adds, then the definition. */
export function expandNamed(
  use: ResolvedRule,
  definition: ResolvedRule,
  expand: Expand,
): ResolvedRule[] {
  const named: ResolvedRule = {
    ...definition,
    name: use.name ?? use.type,
    defined: use.defined ?? definition.message,
    message: use.message,
    params: { ...definition.params, ...use.params },
  }
  for (const key of ['trigger', 'debounce', 'when', 'level'] as const) {
    if (use[key] !== undefined) (named as Values)[key] = use[key]
  }
  const parts = expand(named)
  const ranged = (use.min ?? use.max ?? use.len) !== undefined
  const type = ranged ? parts.at(-1)?.type : undefined
  return [{ ...use, trigger: named.trigger, when: named.when, level: named.level, type }, ...parts]
}
