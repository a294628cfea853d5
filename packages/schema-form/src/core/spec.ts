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
  | 'panes'
  | 'branches'
  | 'texts'
  | 'list name'
  | readonly string[]

export type Shape = Record<string, Kind>

export const LIMITS = {
  items: 2000,
  /** In `definitions`, which are drawn only on demand. */
  definedItems: 10_000,
  nesting: 8,
  /** Alternatives and maps take a level of their own. */
  sparseNesting: 11,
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
  sparse: 'boolean',
  definitions: 'object',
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

export const PANE: Shape = { label: 'string', hint: 'string', formItemList: 'items' }
export const BRANCH: Shape = {
  label: 'string',
  kind: ['string', 'number', 'boolean', 'array', 'object'],
  constant: 'any',
  schema: 'string',
  formItemList: 'items',
}

/** The keys under which an item holds several lists of items, and what each of those is. */
export const PARTS = { columns: COLUMN, panes: PANE, branches: BRANCH }

const ANY_ITEM: Shape = {
  label: 'string',
  hint: 'string',
  visible: 'condition',
  disable: 'condition',
  disabled: 'condition',
}
const KEYED: Shape = {
  ...ANY_ITEM,
  key: 'string',
  literalKey: 'boolean',
  nullable: 'boolean',
  value: 'any',
}
const VALUED: Shape = {
  ...KEYED,
  readonly: 'boolean',
  required: 'condition',
  rules: 'rules',
}

/** What every control has, those of the app included. */
export const FIELD: Shape = {
  ...VALUED,
  placeholder: 'string',
  props: 'object',
}
const CHOICE: Shape = { ...FIELD, options: 'options', optionsUrl: 'string' }

const ROWS: Shape = {
  ...VALUED,
  min: 'count',
  max: 'count',
  addText: 'string',
  formItemList: 'items',
}

const FIRST_ITEMS: Record<string, Shape> = {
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
  date: { ...FIELD, subtype: ['date', 'datetime-local', 'date-time', 'utc', 'month', 'week'] },
  time: { ...FIELD, subtype: ['time', 'offset'] },
  select: { ...CHOICE, multiple: 'boolean' },
  radio: { ...CHOICE, button: 'boolean', border: 'boolean' },
  checkbox: { ...CHOICE, border: 'boolean', min: 'count', max: 'count' },
  switch: FIELD,
  group: { ...KEYED, tuple: 'boolean', optional: 'boolean', formItemList: 'items' },
  columns: { ...ANY_ITEM, columns: 'columns' },
  list: ROWS,
  divider: ANY_ITEM,
  alert: { ...ANY_ITEM, subtype: ['info', 'success', 'warning', 'error'] },
}

/** An app's own control of one of these names comes first, since it may be older than they are. */
export const LATER_ITEMS: Record<string, Shape> = {
  'date-range': { ...FIELD, subtype: ['date', 'datetime', 'month', 'year'] },
  'time-range': FIELD,
  cascader: { ...CHOICE, multiple: 'boolean', areaShortcut: 'list name' },
  'tree-select': { ...CHOICE, multiple: 'boolean', areaShortcut: 'list name' },
  autocomplete: CHOICE,
  upload: { ...FIELD, action: 'string', accept: 'string', maxSize: 'positive', max: 'count' },
  slider: { ...FIELD, min: 'number', max: 'number', step: 'positive', range: 'boolean' },
  rate: { ...FIELD, max: 'count' },
  'color-picker': FIELD,
  'input-otp': FIELD,
  json: FIELD,
  tabs: { ...ANY_ITEM, panes: 'panes' },
  steps: { ...ANY_ITEM, panes: 'panes' },
  table: ROWS,
  map: { ...ROWS, pattern: 'string', except: 'texts', exceptPatterns: 'texts' },
  choice: {
    ...VALUED,
    discriminator: 'string',
    discriminatorLabel: 'string',
    branches: 'branches',
  },
  ref: { ...VALUED, to: 'string' },
}

export const ITEMS: Record<string, Shape> = { ...FIRST_ITEMS, ...LATER_ITEMS }

/** Settings from other form builders, each with the type that reads it. */
export const ALIASES: Record<string, string> = { decimal1: 'number', multipleLimit: 'select' }

const TREE_PROPS: Shape = { clearable: 'boolean', filterable: 'boolean', checkStrictly: 'boolean' }
const RANGE_PROPS: Shape = { clearable: 'boolean', format: 'string', min: 'string', max: 'string' }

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
  'date-range': RANGE_PROPS,
  'time-range': RANGE_PROPS,
  cascader: { ...TREE_PROPS, emitPath: 'boolean', showAllLevels: 'boolean' },
  'tree-select': { ...TREE_PROPS, defaultExpandAll: 'boolean' },
  autocomplete: { clearable: 'boolean' },
  upload: { drag: 'boolean', listType: ['text', 'picture', 'picture-card'] },
  slider: { showInput: 'boolean', showStops: 'boolean' },
  rate: { allowHalf: 'boolean', clearable: 'boolean' },
  'color-picker': { showAlpha: 'boolean', clearable: 'boolean', predefine: 'texts' },
  'input-otp': { length: 'positive', characters: ['digits', 'letters', 'alphanumeric'] },
  json: {},
}

export const shapeOf = (type: string): Shape => (Object.hasOwn(ITEMS, type) ? ITEMS[type] : FIELD)

/** Whether a type is the app's own. */
export const isAppType = (type: string, controls: object = {}): boolean =>
  Object.hasOwn(controls, type) && !Object.hasOwn(FIRST_ITEMS, type)

export const isNeeded = (kind: Kind): boolean => kind === 'items' || Object.hasOwn(PARTS, `${kind}`)
