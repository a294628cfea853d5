export type Json = string | number | boolean | null | Json[] | { [key: string]: Json }

export type Operator =
  'eq' | 'ne' | 'in' | 'includes' | 'gt' | 'gte' | 'lt' | 'lte' | 'empty' | 'filled'

export interface Comparison {
  /** A path from the top of the values. `*` stands for the item's own row, and a leading `^` for a step up from the item. */
  field: string
  op: Operator
  value?: Json
}

export type Condition =
  boolean | Comparison | { all: Condition[] } | { any: Condition[] } | { not: Condition }

/** Keys that this version does not know are kept, and have no effect. */
interface Open {
  [key: string]: unknown
}

export interface ConfigOption extends Open {
  value: Json
  label?: string
  disabled?: boolean
}

export interface ConfigTreeOption extends ConfigOption {
  children?: ConfigTreeOption[]
}

export interface ConfigRule extends Open {
  /** A built-in type or the name of a defined rule. */
  type?: string
  required?: boolean
  min?: number
  max?: number
  len?: number
  /** The source of a regular expression, with no slashes around it. */
  pattern?: string
  enum?: Json[]
  whitespace?: boolean
  message?: string
  params?: Record<string, Json>
  trigger?: 'blur' | 'change' | 'input' | ('blur' | 'change' | 'input')[]
  debounce?: number
  level?: 'error' | 'warning'
  when?: Condition
  /** An address to which the value is posted, through `request`. */
  remote?: string
}

export type ItemType =
  | 'input'
  | 'number'
  | 'date'
  | 'time'
  | 'select'
  | 'radio'
  | 'checkbox'
  | 'switch'
  | 'group'
  | 'columns'
  | 'list'
  | 'divider'
  | 'alert'
  | 'date-range'
  | 'time-range'
  | 'cascader'
  | 'tree-select'
  | 'autocomplete'
  | 'upload'
  | 'slider'
  | 'rate'
  | 'color-picker'
  | 'input-otp'
  | 'json'
  | 'tabs'
  | 'steps'
  | 'table'
  | 'map'
  | 'choice'
  | 'ref'

export interface ConfigColumn extends Open {
  /** Its share of the width. 1 by default. */
  span?: number
  formItemList: ConfigItem[]
}

/** A tab, or a step. */
export interface ConfigPane extends Open {
  label?: string
  hint?: string
  formItemList: ConfigItem[]
}

/** One alternative of a `choice`. */
export interface ConfigBranch extends Open {
  label?: string
  /** What its value is. By default, an object. */
  kind?: 'string' | 'number' | 'boolean' | 'array' | 'object'
  /** The value of the choice's `discriminator`. */
  constant?: Json
  /** Its place in the JSON Schema that it was drawn from. */
  schema?: string
  formItemList: ConfigItem[]
}

export interface ConfigItem extends Open {
  /** A built-in type, or a key of `controls`. */
  type: ItemType | (string & {})
  subtype?: string
  /** The path of the value, below that of the group or row around it. */
  key?: string
  /** The key is one name, dots and all. */
  literalKey?: boolean
  /** In a sparse form, clearing it gives `null`. */
  nullable?: boolean
  label?: string
  hint?: string
  placeholder?: string
  /** Fills the value where it is missing. */
  value?: Json
  visible?: Condition
  required?: Condition
  disable?: Condition
  /** The same as `disable`. */
  disabled?: Condition
  readonly?: boolean
  rules?: (ConfigRule | string)[]
  options?: (ConfigOption | string | number)[]
  /** Where to get the options, through `request`. `{path}` stands for another field's value. */
  optionsUrl?: string
  multiple?: boolean
  button?: boolean
  border?: boolean
  min?: number
  max?: number
  step?: number
  precision?: number
  prepend?: string
  append?: string
  /** The text of a list's button. */
  addText?: string
  /** Further props of the control, from those that it allows. */
  props?: Record<string, Json>
  formItemList?: ConfigItem[]
  columns?: ConfigColumn[]
  panes?: ConfigPane[]
  branches?: ConfigBranch[]
}

export interface FormConfig extends Open {
  /** Absent means 1. */
  version?: 1
  inline?: boolean
  labelPosition?: 'left' | 'right' | 'top'
  labelWidth?: string | number
  labelSuffix?: string
  size?: 'small' | 'default' | 'large'
  statusIcon?: boolean
  hideRequiredAsterisk?: boolean
  validateOn?: 'blur' | 'change' | 'submit'
  /** What is missing stays missing until a person enters it, as a JSON Schema's record needs. */
  sparse?: boolean
  /** What the items of type `ref` draw, each an item with the key `""`. */
  definitions?: Record<string, ConfigItem>
  formItemList: ConfigItem[]
}

export interface ConfigRequest {
  url: string
  /** `GET` for options, `POST` for a remote rule. */
  method: 'GET' | 'POST'
  body?: { field: string; value: unknown }
  signal: AbortSignal
}

/** Makes a request that a definition asks for, and resolves with the parsed answer. */
export type RequestFunction = (request: ConfigRequest) => Promise<unknown>

export interface ParseOptions {
  /** The app's own types of item: components, or on a server just `{ props: ['name'] }`. */
  controls?: Record<string, object>
  /** The object whose rules, given to `defineRule`, count beside the shared ones. */
  scope?: object
  /** When false, a definition that needs requests is refused. */
  requests?: boolean
  /** When given, a definition whose `areaShortcut` names no key of it is refused. */
  lists?: object
  /** Hears of what does no harm, but was hardly meant, such as an unknown key. */
  onNotice?(notice: ConfigNotice): void
}

export interface ConfigNotice {
  /** Such as `formItemList[2].requierd`. */
  path: string
  reason: string
}
