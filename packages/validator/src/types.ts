import type { Locale, Text } from '@mortise/locale'
import type { Path, RulePath, Values } from './path-types'

export type RuleType =
  | 'string'
  | 'number'
  | 'boolean'
  | 'method'
  | 'regexp'
  | 'integer'
  | 'float'
  | 'array'
  | 'object'
  | 'enum'
  | 'date'
  | 'url'
  | 'hex'
  | 'email'
  | 'pattern'
  | 'any'

/** A built-in type, `required`, or a name given to `defineRule`. */
export type RuleName = RuleType | 'required' | (string & {})

/** `input` means `change`. */
export type RuleTrigger = 'blur' | 'change' | 'input'

export interface MessageParams {
  label: string
  value?: unknown
  min?: number | string
  max?: number | string
  len?: number | string
  [name: string]: unknown
}

/** A template, a template for each plural form, or a function that is called at each render. */
export type Message = Text | ((params: MessageParams) => string)

/** Messages by key, such as `required`, `minLength` or the name of a defined rule. */
export type Messages = Record<string, Message | undefined>

/** `true` or nothing passes. `false`, a text or an error fails. */
export type ValidatorAnswer = boolean | string | Error | readonly (string | Error)[] | null | void

/** The callback also takes any object for an error. */
type CallbackAnswer = ValidatorAnswer | { message: string } | readonly { message: string }[]

export interface ValidatorOptions<T = Values> {
  /** Aborted when the answer is no longer wanted. */
  signal: AbortSignal
  /** All the values, also for a rule inside `fields`. */
  values: T
  /** The keys that lead to the value. */
  path: readonly string[]
}

/** The rule as its validator sees it. */
export type RuleInfo<T = Values> = Rule<T> & { field: string; fullField: string }

// Declared as methods, so that a user may annotate `value` with the type that the field holds.
interface RuleFunctions<T> {
  validator(
    rule: RuleInfo<T>,
    value: unknown,
    callback: (answer?: CallbackAnswer) => void,
    source: T,
    options: ValidatorOptions<T>,
  ): unknown
  transform(value: unknown): unknown
  when(values: T): unknown
}

export type Validator<T = Values> = RuleFunctions<T>['validator']

/** An async-validator rule, with Mortise's additions. */
export interface Rule<T = Values> {
  type?: RuleName
  required?: boolean
  pattern?: RegExp | string
  min?: number
  max?: number
  len?: number
  enum?: readonly unknown[]
  /** Refuses a text of white space only. */
  whitespace?: boolean
  /** Rules for the keys of an object or the rows of an array. */
  fields?: Record<string, FieldRules<T>>
  /** Rules for every key or row that `fields` does not name. */
  defaultField?: FieldRules<T>
  /** How `fields` and `defaultField` stop early. */
  options?: Pick<ValidateOptions, 'first' | 'firstFields'>
  /** Changes the value for this rule, for later rules and in the result. The model is untouched. */
  transform?: RuleFunctions<T>['transform']
  validator?: Validator<T>
  asyncValidator?: Validator<T>
  /** A Standard Schema for this one value. */
  schema?: StandardSchema
  message?: Message
  /** Placeholders for the message, and settings for a named rule. `field` acts as `dependsOn`. */
  params?: Values
  trigger?: RuleTrigger | readonly RuleTrigger[]
  /** Milliseconds to wait after an edit before the validator runs. */
  debounce?: number
  /** The rule applies only while this returns a truthy value. */
  when?: RuleFunctions<T>['when']
  /** Paths whose change rechecks the field. A `*` stands for the field's own row. */
  dependsOn?: string | readonly string[]
  /** A warning shows and does not block. */
  level?: 'error' | 'warning'
}

/** In an object with no annotation, TypeScript takes `trigger: 'blur'` for any string. */
interface InferredRule<T> extends Omit<Rule<T>, 'trigger'> {
  trigger?: string | readonly string[]
}

export type RuleInput<T = Values> =
  Rule<T> | InferredRule<T> | RuleName | Validator<T> | StandardSchema

/** The rules of one field. */
export type FieldRules<T = Values> = RuleInput<T> | readonly RuleInput<T>[]

/** Rules by path. */
export type Rules<T = Values> = { [P in RulePath<T>]?: FieldRules<T> }

/** The first message of each path that has one. The path of the whole form is `''`. */
export type Errors<T = Values> = { [P in Path<T> | '']?: string }

export interface Issue {
  path: string
  message: string
  level: 'error' | 'warning'
}

interface Findings<T> {
  errors: Errors<T>
  warnings: Errors<T>
  /** Every failure in order, several for a path where several rules failed. */
  issues: Issue[]
}

/** `values` is a copy: transformed when valid, as entered when not. */
export type CheckResult<T = Values, Output = T> = Findings<T> &
  ({ valid: true; values: Output } | { valid: false; values: T })

export interface ValidateOptions<T = Values, Output = T> {
  /** A Standard Schema for all the values. */
  schema?: StandardSchema<unknown, Output>
  /** What messages call each path. A path with no label is called by its name. */
  labels?: { [P in RulePath<T>]?: string }
  locale?: Locale
  messages?: Messages
  /** Stops at the first failure. */
  first?: boolean
  /** Stops each field, or each one listed, at its first failure. */
  firstFields?: boolean | readonly string[]
  /** Checks only these rule keys. */
  keys?: readonly string[]
  /** Milliseconds that a validator may take before it fails. 10,000 by default. */
  timeout?: number
  /** Gets what a faulty validator threw. `console.error` by default. */
  onError?: (error: unknown) => void
  /** The object whose rules, given to `defineRule`, override the shared ones. */
  scope?: object
}

export interface StandardIssue {
  readonly message: string
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined
}

export type StandardResult<Output = unknown> =
  | { readonly value: Output; readonly issues?: undefined }
  | { readonly issues: readonly StandardIssue[] }

/** The part of the Standard Schema interface that Mortise uses. */
export interface StandardSchema<Input = unknown, Output = Input> {
  readonly '~standard': {
    readonly version: 1
    readonly validate: (value: unknown) => StandardResult<Output> | Promise<StandardResult<Output>>
    readonly types?: { readonly input: Input; readonly output: Output } | undefined
  }
}
