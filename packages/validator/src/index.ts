export {
  accepted,
  defineBuiltInRules,
  equals,
  fileCount,
  fileSize,
  fileType,
  numeric,
  phone,
} from './built-in'
export type { BuiltInOptions, BuiltInRule, PhoneRegion } from './built-in'
export type { Path, PathInput, PathValue, RulePath, Values } from './path-types'
export { defineRule, hasRule, type RuleDefinition } from './registry'
export type {
  CheckResult,
  Errors,
  FieldRules,
  Issue,
  Message,
  MessageParams,
  Messages,
  Rule,
  RuleName,
  Rules,
  RuleTrigger,
  StandardSchema,
  ValidateOptions,
  Validator,
  ValidatorAnswer,
  ValidatorOptions,
} from './types'
export { createValidator, validate, type ScopedValidator } from './validate'
