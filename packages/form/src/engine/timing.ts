import { toArray, type ResolvedRule } from '@mortise/validator/internal'
import type { ValidateOn } from '../types'

/** Which of a field's rules may complain now, as bits. */
export const CHANGE_RULES = 1
export const BLUR_RULES = 2
export const UNTRIGGERED_RULES = 4
/** Set by a check alone. Rules with an empty list of triggers wait for it. */
export const SUBMIT_RULES = 8
export const ALL_RULES = 15

export function ruleBits(rule: ResolvedRule | undefined): number {
  if (!rule) return ALL_RULES
  if (!rule.trigger) return UNTRIGGERED_RULES
  return toArray(rule.trigger).reduce(
    (bits, trigger) => bits | (trigger === 'blur' ? BLUR_RULES : CHANGE_RULES),
    SUBMIT_RULES,
  )
}

export const afterBlur = (armed: number, validateOn: ValidateOn | undefined): number =>
  armed | BLUR_RULES | (validateOn === 'submit' ? 0 : UNTRIGGERED_RULES)

/** Blur rules go quiet for the new value. The others, once heard, stay. */
export const afterEdit = (armed: number, validateOn: ValidateOn | undefined): number =>
  (armed & UNTRIGGERED_RULES) | CHANGE_RULES | (validateOn === 'change' ? UNTRIGGERED_RULES : 0)
