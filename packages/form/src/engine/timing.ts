// When a field complains: the table in docs/forms.md, as states.
import { toArray, type ResolvedRule } from '@mortise/validator/internal'
import type { ValidateOn } from '../types'

type RuleState =
  /** Its time to complain has not come. */
  | 'waiting'
  /** It judges the value, and may complain. */
  | 'judging'
  /** It may keep a complaint that it has made until an edit mends it, and makes no new one. */
  | 'mending'

/** The state of each kind of rule. A rule whose list of triggers is empty is for submit only. */
export type Timing = Readonly<Record<'noTrigger' | 'change' | 'blur' | 'submitOnly', RuleState>>

export const UNCHECKED: Timing = {
  noTrigger: 'waiting',
  change: 'waiting',
  blur: 'waiting',
  submitOnly: 'waiting',
}

export const AFTER_CHECK: Timing = {
  noTrigger: 'judging',
  change: 'judging',
  blur: 'judging',
  submitOnly: 'judging',
}

export const afterEdit = (before: Timing, validateOn: ValidateOn | undefined): Timing => ({
  noTrigger: validateOn === 'change' ? 'judging' : before.noTrigger,
  change: 'judging',
  blur: 'mending',
  submitOnly: 'mending',
})

export const afterBlur = (before: Timing, validateOn: ValidateOn | undefined): Timing => ({
  ...before,
  noTrigger: validateOn === 'submit' ? before.noTrigger : 'judging',
  blur: 'judging',
})

/** A rule with several triggers judges if any of them says so. */
export function stateOf({ trigger }: ResolvedRule, timing: Timing): RuleState {
  if (!trigger) return timing.noTrigger
  const states = toArray(trigger).map((each) => (each === 'blur' ? timing.blur : timing.change))
  return states.includes('judging') ? 'judging' : (states[0] ?? timing.submitOnly)
}
