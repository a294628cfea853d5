import type { Locale } from '@mortise/locale'
import type { FieldStatus, Size } from '@mortise/utils'
import type {
  CheckResult,
  Errors,
  FieldRules,
  Messages,
  Path,
  PathInput,
  RulePath,
  Rules,
  StandardSchema,
  Values,
} from '@mortise/validator'
import type { MaybeRefOrGetter, Ref } from 'vue'

/** When a rule with no `trigger` first complains. */
export type ValidateOn = 'blur' | 'change' | 'submit'

/** What a reset restores: the whole model, or only the values that have or had a field. */
export type ResetScope = 'model' | 'fields'

/** One path or several. A path covers the fields below it, and `*` stands for every row. */
export type Paths<T = Values> =
  RulePath<T> | readonly (RulePath<T> | readonly (string | number)[])[]

/** The invalid fields in the shape that Element Plus gives them. */
export type InvalidFields = Record<
  string,
  { field: string; message: string; fieldValue: unknown }[]
>

export type ValidateCallback = (valid: boolean, fields?: InvalidFields) => unknown

export interface FormOptions<T extends object = Values, Output = T> {
  /** Your own object. The form reads it, and writes to it only to reset or to change a list. */
  model?: MaybeRefOrGetter<T | undefined>
  /** What reset restores. With no `model`, the form keeps a copy of these as its model. */
  initialValues?: MaybeRefOrGetter<T | undefined>
  /** With `fields`, reset and `dirty` leave out the values that never had a field. */
  resetScope?: MaybeRefOrGetter<ResetScope | undefined>
  /** A field's key may be missing from the model, so that is not taken for a misspelling. */
  sparse?: MaybeRefOrGetter<boolean | undefined>
  rules?: MaybeRefOrGetter<Rules<NoInfer<T>> | undefined>
  /** A Standard Schema for all the values. The submit handler gets its output. */
  schema?: MaybeRefOrGetter<StandardSchema<unknown, Output> | undefined>
  validateOn?: MaybeRefOrGetter<ValidateOn | undefined>
  /** What messages call the paths that have no form item with a label. */
  labels?: MaybeRefOrGetter<{ [P in RulePath<NoInfer<T>>]?: string } | undefined>
  messages?: MaybeRefOrGetter<Messages | undefined>
  /** By default, the locale of the config provider or the app. */
  locale?: MaybeRefOrGetter<Locale | undefined>
  /** Milliseconds that a validator may take before it fails. 10,000 by default. */
  validateTimeout?: MaybeRefOrGetter<number | undefined>
  /**
   * Gets a copy of the valid values. The form is `submitting` until its promise settles. A
   * `formnovalidate` button sends them unchecked, and comes with them.
   */
  onSubmit?(values: NoInfer<Output>, uncheckedBy?: HTMLElement): unknown
  /** A submit was stopped by these errors. */
  onInvalid?(errors: Errors<NoInfer<T>>): void
}

/** What `useForm` returns, and what a template ref to `MtForm` holds. All of it is reactive. */
export interface FormInstance<T extends object = Values, Output = T> {
  readonly model: T
  /** The messages that show now, by path. */
  readonly errors: Errors<T>
  readonly warnings: Errors<T>
  /** The model differs from the baseline. */
  readonly dirty: boolean
  /** Some field has lost focus since the last reset. */
  readonly touched: boolean
  /** Nothing is known to be wrong. Reading it shows no message and starts no request. */
  readonly valid: boolean
  readonly validating: boolean
  readonly submitting: boolean
  /** Checks every field, or some. Invalid input never rejects. */
  check(): Promise<CheckResult<T, Output>>
  check(paths?: Paths<T>): Promise<CheckResult<T>>
  /** As in Element Plus: with no callback, rejects with the invalid fields. */
  validate(callback?: ValidateCallback): Promise<boolean>
  validateField(paths?: Paths<T>, callback?: ValidateCallback): Promise<boolean>
  /** Checks, then runs the submit handler and awaits it. */
  submit(): Promise<CheckResult<T, Output>>
  /** Restores the baseline and clears messages. */
  resetFields(paths?: Paths<T>): void
  /** Clears messages and keeps the values. */
  clearValidate(paths?: Paths<T>): void
  scrollToField(path: Path<T> | readonly (string | number)[]): void
  /** Makes these values the baseline for `dirty` and reset. The model stays as it is. */
  setInitialValues(values: Partial<T>): void
  /** Shows errors from a server. An empty message removes one. */
  setErrors(errors: { [P in Path<T> | '']?: string | readonly string[] | null }): void
}

export interface FormProps<T extends object = Values, Output = T> {
  /** The object that the controls edit. */
  model?: T
  /** Rules by path. */
  rules?: Rules<NoInfer<T>>
  /** A Standard Schema for all the values. `submit` gets its output. */
  schema?: StandardSchema<unknown, Output>
  /** A form from `useForm` to render, in place of `model`. */
  form?: FormInstance<T, Output>
  /** What reset restores. By default, the model as it was at first. */
  initialValues?: T
  /** With `fields`, reset and `dirty` leave out the values that never had a field. */
  resetScope?: ResetScope
  /** A field's key may be missing from the model, so that is not taken for a misspelling. */
  sparse?: boolean
  /** When a rule with no `trigger` first complains: on `blur` by default. */
  validateOn?: ValidateOn
  /** Milliseconds that a validator may take before it fails. 10,000 by default. */
  validateTimeout?: number
  /** Messages by key, which replace the app's and the locale's. */
  messages?: Messages
  /** Puts the items in a row that wraps. */
  inline?: boolean
  /** Labels at the side move to the top on a narrow screen. */
  labelPosition?: 'left' | 'right' | 'top'
  /** A CSS length, a number of pixels, or `auto` to fit the longest label. */
  labelWidth?: string | number
  /** When false, Enter is left to the browser, which submits only with a submit button or a single input. */
  submitOnEnter?: boolean
  /** Text after every label, such as a colon. */
  labelSuffix?: string
  /** Leaves the asterisk off required fields. */
  hideRequiredAsterisk?: boolean
  /** When false, messages are there for a screen reader only. */
  showMessage?: boolean
  /** Messages stand beside their control where there is room, and no line is reserved. */
  inlineMessage?: boolean
  /** Controls show their status as an icon. */
  statusIcon?: boolean
  /** The size of the controls that name none. */
  size?: Size
  /** Disables the controls that do not say otherwise. */
  disabled?: boolean
  /** A failed `check` or `validate` scrolls to its first error too, as a failed submit does. */
  scrollToError?: boolean
}

/** The props of a form that its items follow. */
export type FormLayout = Pick<
  FormProps,
  | 'labelPosition'
  | 'labelSuffix'
  | 'hideRequiredAsterisk'
  | 'showMessage'
  | 'inlineMessage'
  | 'statusIcon'
  | 'size'
  | 'disabled'
> & {
  /** An item calls it after each render. An older form has none. */
  alignLabel?(item: HTMLElement): void
}

export interface FieldOptions<T extends object = Values> {
  /** Needed in the component that calls `useForm`. Below it, the form is found by itself. */
  form?: FormInstance<T, unknown>
  /** What messages call the field. */
  label?: MaybeRefOrGetter<string | undefined>
  /** Rules beside those of the form. A ref, not a getter, since a function is a rule. */
  rules?: FieldRules<NoInfer<T>> | Readonly<Ref<FieldRules<NoInfer<T>> | undefined>>
  required?: MaybeRefOrGetter<boolean | undefined>
  /** Paths whose change rechecks this field. */
  dependsOn?: MaybeRefOrGetter<Paths<NoInfer<T>> | undefined>
}

export interface FieldState {
  /** The dotted path. */
  readonly name: string
  /** The id for the element that shows the message. */
  readonly messageId: string
  readonly error: string | undefined
  readonly warning: string | undefined
  readonly status: FieldStatus | undefined
  readonly required: boolean
  readonly dirty: boolean
  readonly touched: boolean
  /** For the control: its id, name, ARIA attributes and blur listener. */
  readonly attrs: {
    id: string
    name: string
    'aria-invalid'?: 'true'
    'aria-required'?: 'true'
    'aria-describedby'?: string
    onBlur(): void
  }
  /** Checks the field, and resolves whether it is valid. */
  check(): Promise<boolean>
  reset(): void
}

/** What `useField` returns. */
export interface Field<Value = unknown> extends FieldState {
  value: Value
}

export interface FieldArrayRow<Row = unknown> {
  /** Stays with the row wherever it moves. For `:key`. */
  readonly key: number
  readonly index: number
  /** The row's path, such as `rows.2`. */
  readonly path: string
  value: Row
}

/** What `useFieldArray` returns. Each change is made in the model's own array, with copies of new rows. */
export interface FieldArray<Row = unknown> extends FieldState {
  readonly fields: readonly FieldArrayRow<Row>[]
  push(...rows: Row[]): void
  insert(index: number, ...rows: Row[]): void
  remove(index: number): void
  move(from: number, to: number): void
  swap(a: number, b: number): void
}

export interface FieldArrayProps {
  /** The path of the array. */
  prop: PathInput
  /** Names the group, and the list in its messages. */
  label?: string
  /** Rules for the list itself, such as `{ type: 'array', min: 1 }`. */
  rules?: FieldRules
}

export interface ErrorSummaryProps {
  /** Replaces the heading, which counts the problems. */
  title?: string
  /** Needed only outside `MtForm`, in the component that calls `useForm`. */
  form?: object
}
