// The format as data. The checker reads it, and the published JSON Schema is written from it.

/** A list stands for one of its texts. */
export type Kind =
  | 'string'
  | 'boolean'
  | 'number'
  | 'count'
  | 'positive'
  | 'length'
  | 'any'
  | 'array'
  | 'object'
  | 'condition'
  | 'trigger'
  | 'rules'
  | 'options'
  | 'items'
  | 'columns'
  | readonly string[]

export type Shape = Record<string, Kind>

export const LIMITS = {
  items: 2000,
  nesting: 8,
  options: 10_000,
  values: 200_000,
  depth: 48,
  pattern: 1000,
}

export const FORM: Shape = {
  inline: 'boolean',
  labelPosition: ['left', 'right', 'top'],
  labelWidth: 'length',
  labelSuffix: 'string',
  size: ['small', 'default', 'large'],
  statusIcon: 'boolean',
  hideRequiredAsterisk: 'boolean',
  validateOn: ['blur', 'change', 'submit'],
  formItemList: 'items',
}

export const RULE: Shape = {
  type: 'string',
  required: 'boolean',
  min: 'number',
  max: 'number',
  len: 'number',
  pattern: 'string',
  enum: 'array',
  whitespace: 'boolean',
  message: 'string',
  params: 'object',
  trigger: 'trigger',
  debounce: 'count',
  level: ['error', 'warning'],
  when: 'condition',
  remote: 'string',
}

/** Keys of a rule in code that a definition cannot have. */
export const CODE_KEYS = [
  'validator',
  'asyncValidator',
  'transform',
  'schema',
  'fields',
  'defaultField',
]

export const TRIGGERS = ['blur', 'change', 'input']
export const OPERATORS = ['eq', 'ne', 'in', 'includes', 'gt', 'gte', 'lt', 'lte', 'empty', 'filled']
export const OPTION: Shape = { label: 'string', disabled: 'boolean' }
export const COLUMN: Shape = { span: 'positive', formItemList: 'items' }

const ANY_ITEM: Shape = {
  label: 'string',
  hint: 'string',
  visible: 'condition',
  disable: 'condition',
  disabled: 'condition',
}
const VALUED: Shape = {
  ...ANY_ITEM,
  key: 'string',
  value: 'any',
  required: 'condition',
  rules: 'rules',
}

/** What every control has, those of the app included. */
export const FIELD: Shape = {
  ...VALUED,
  placeholder: 'string',
  readonly: 'boolean',
  props: 'object',
}
const CHOICE: Shape = { ...FIELD, options: 'options', optionsUrl: 'string' }

export const ITEMS: Record<string, Shape> = {
  input: {
    ...FIELD,
    subtype: ['text', 'textarea', 'password', 'email', 'tel', 'url', 'search'],
    prepend: 'string',
    append: 'string',
  },
  number: {
    ...FIELD,
    min: 'number',
    max: 'number',
    step: 'positive',
    precision: 'count',
    prepend: 'string',
    append: 'string',
  },
  date: { ...FIELD, subtype: ['date', 'datetime-local', 'date-time', 'month', 'week'] },
  time: { ...FIELD, subtype: ['time', 'offset'] },
  select: { ...CHOICE, multiple: 'boolean' },
  radio: { ...CHOICE, button: 'boolean', border: 'boolean' },
  checkbox: { ...CHOICE, border: 'boolean', min: 'count', max: 'count' },
  switch: FIELD,
  group: { ...ANY_ITEM, key: 'string', formItemList: 'items' },
  columns: { ...ANY_ITEM, columns: 'columns' },
  list: { ...VALUED, min: 'count', max: 'count', addText: 'string', formItemList: 'items' },
  divider: ANY_ITEM,
  alert: { ...ANY_ITEM, subtype: ['info', 'success', 'warning', 'error'] },
}

/** What `props` may hold. A list of what is allowed, since an attribute can load or run things. */
export const PROPS: Record<string, Shape> = {
  input: {
    maxlength: 'count',
    clearable: 'boolean',
    showPassword: 'boolean',
    showWordLimit: 'boolean',
    rows: 'count',
    autosize: 'boolean',
    autocomplete: 'string',
    autocapitalize: 'string',
    inputmode: 'string',
    spellcheck: 'boolean',
    dir: ['ltr', 'rtl', 'auto'],
  },
  number: { controls: 'boolean' },
  date: { min: 'string', max: 'string', autocomplete: 'string' },
  time: { min: 'string', max: 'string', step: 'positive' },
  select: { clearable: 'boolean', filterable: 'boolean', valueKey: 'string' },
  radio: {},
  checkbox: {},
  switch: { activeText: 'string', inactiveText: 'string' },
}

export const shapeOf = (type: string): Shape => (Object.hasOwn(ITEMS, type) ? ITEMS[type] : FIELD)
