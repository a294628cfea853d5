// Shared between Mortise's packages. Not for apps.
export { checkField, isBlocking } from './check-field'
export { checkCustom, codeOf, isAsync } from './custom'
export { warn } from './diagnostics'
export type { Failure, MaybePromise, ResolvedRule, Run, Verdict } from './engine-types'
export { describe, type Wording } from './messages'
export {
  alignPath,
  expandPath,
  fail,
  getChild,
  getPath,
  isIndex,
  isObject,
  isUnsafeKey,
  isWithin,
  parsePath,
  setPath,
} from './path'
export { createPathTable, resolveRules, rulesBelow } from './resolve'
export { applyOutputs, firstMessages, toResult } from './result'
export { passesAtOnce } from './schemas'
export type { RuleInput } from './types'
export { clone, dataOf, isBlank, isPlain, isRecord, isSame, snapshot, toArray } from './copying'
