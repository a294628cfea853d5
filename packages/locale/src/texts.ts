// The English texts, one export a section: a component imports its own, and a bundle holds no others.

export const rules = {
  field: 'This field',
  required: '{label} is required',
  invalid: '{label} is not valid',
  fault: '{label} could not be checked. Try again',
  pattern: '{label} is not in the right format',
  enum: '{label} must be one of: {enum}',
  string: '{label} must be text',
  number: '{label} must be a number',
  integer: '{label} must be a whole number',
  float: '{label} must be a decimal number',
  date: '{label} must be a valid date',
  email: '{label} must be a valid email address',
  url: '{label} must be a valid web address',
  min: '{label} must be at least {min}',
  max: '{label} must be at most {max}',
  range: '{label} must be between {min} and {max}',
  len: '{label} must be {len}',
  minLength: {
    one: '{label} must be at least {min} character',
    other: '{label} must be at least {min} characters',
  },
  maxLength: {
    one: '{label} must be at most {max} character',
    other: '{label} must be at most {max} characters',
  },
  rangeLength: '{label} must be {min} to {max} characters',
  lenLength: {
    one: '{label} must be {len} character',
    other: '{label} must be {len} characters',
  },
  minItems: {
    one: '{label} must have at least {min} item',
    other: '{label} must have at least {min} items',
  },
  maxItems: {
    one: '{label} must have at most {max} item',
    other: '{label} must have at most {max} items',
  },
  rangeItems: '{label} must have {min} to {max} items',
  lenItems: { one: '{label} must have {len} item', other: '{label} must have {len} items' },
}

export const namedRules = {
  fileType: '{label} takes only these file types: {accept}',
  fileSize: '{label} takes files of up to {size}',
  fileCount: '{label} has too many files. The limit is {max}',
  phone: '{label} must be a valid phone number',
  equals: '{label} does not match',
  accepted: '{label} must be accepted',
  numeric: '{label} must contain digits only',
}

export const errorSummary = {
  title: { one: 'There is {count} problem', other: 'There are {count} problems' },
}

export const input = {
  clear: 'Clear',
  showPassword: 'Show password',
  hidePassword: 'Hide password',
}

export const steps = {
  step: 'Step {number}',
  wait: 'Not started',
  process: 'In progress',
  finish: 'Completed',
  error: 'Has errors',
}

export const checkbox = {
  required: 'Required',
}

export const inputNumber = {
  increase: 'Increase',
  decrease: 'Decrease',
  unreadable: 'Enter a number such as {example}',
  min: 'Enter {min} or more',
  max: 'Enter {max} or less',
}

export const select = {
  create: 'Add “{label}”',
  more: '{count} more',
  limit: 'You can choose up to {count}',
  placeholder: 'Select',
  clear: 'Clear',
  remove: 'Remove {label}',
  loading: 'Loading…',
  noData: 'No options',
  noMatch: 'No matches',
  failed: 'The options could not be loaded',
  retry: 'Try again',
  results: {
    one: '{count} option',
    other: '{count} options',
  },
}

export const alert = {
  close: 'Close',
  info: 'Information',
  success: 'Success',
  warning: 'Warning',
  error: 'Error',
}

export const message = {
  confirm: 'OK',
  cancel: 'Cancel',
}

export const dialog = {
  close: 'Close',
}

export const loading = {
  text: 'Loading…',
}

export const confirm = {
  invalid: 'This is not a valid entry',
  failed: 'That did not work. Try again',
}

export const dropdown = {
  more: 'More actions',
}

export const image = {
  enlarge: 'View larger',
  preview: 'Image preview',
  previous: 'Previous image',
  next: 'Next image',
  zoomIn: 'Zoom in',
  zoomOut: 'Zoom out',
  rotate: 'Rotate',
  failed: 'The image could not be loaded',
  position: '{number} of {total}',
}

export const tabs = {
  close: 'Close {label}',
  add: 'Add a tab',
  invalid: 'Has errors',
}

export const tag = {
  remove: 'Remove {label}',
}

export const empty = {
  description: 'No data',
}

export const breadcrumb = {
  label: 'Breadcrumb',
}

export const progress = {
  label: 'Progress',
}

export const link = {
  newTab: 'Opens in a new tab',
}

export const dates = {
  unreadableDate: 'Enter a date such as {example}',
  unreadableTime: 'Enter a time such as {example}',
  ambiguous: 'Enter it like {example}, so that day and month are clear',
  min: 'Enter {limit} or later',
  max: 'Enter {limit} or earlier',
  unavailable: 'Enter another: {value} is not available',
  half: 'Enter both a start and an end',
  order: 'Enter an end that is not before the start',
  start: 'Start',
  end: 'End',
  chooseDate: 'Choose a date',
  chooseTime: 'Choose a time',
  chooseEnd: 'Starts {value}. Now choose the end',
  previousMonth: 'Previous month',
  nextMonth: 'Next month',
  previousYear: 'Previous year',
  nextYear: 'Next year',
  previousYears: 'Earlier years',
  nextYears: 'Later years',
  now: 'Now',
  nextDay: 'Ends the next day',
}

export const upload = {
  choose: 'Choose a file',
  drop: 'Drop a file here, or choose one',
  remove: 'Remove {name}',
  retry: 'Retry',
  failed: 'Upload failed',
  blocked: '{name} was not uploaded. Retry or remove it',
  added: '{name} was added',
  done: '{name} was uploaded',
  removed: '{name} was removed',
  wrongType: '{name} is not one of these types: {accept}',
  tooLarge: '{name} is larger than {size}',
  tooMany: 'Too many files. The limit is {count}',
  single: 'Add one file at a time',
  folder: '{name} is a folder. Add the files inside it',
}

export const slider = {
  start: 'Minimum',
  end: 'Maximum',
  empty: 'Not set',
}

export const rate = {
  empty: 'Not rated',
  score: '{value} out of {max}',
  veryPoor: 'Very poor',
  poor: 'Poor',
  fair: 'Fair',
  good: 'Good',
  excellent: 'Excellent',
}

export const inputOtp = {
  digits: 'Enter digits only',
  letters: 'Enter letters from A to Z only',
  alphanumeric: 'Enter digits and letters from A to Z only',
  tooLong: 'That is longer than the code',
}

export const autocomplete = {
  list: 'Suggestions',
  count: 'Suggestions: {count}',
  failed: 'The suggestions could not be loaded',
}

export const colorPicker = {
  choose: 'Choose a colour',
  hue: 'Hue',
  saturation: 'Saturation',
  brightness: 'Brightness',
  alpha: 'Opacity',
  unreadable: 'Enter a colour such as {example}',
}

export const tree = {
  failed: 'Could not be loaded',
}

export const table = {
  selectAll: 'Select all rows',
  selectRow: 'Select row {number}',
  opens: 'Details',
  details: 'Details of row {number}',
  children: 'Rows under row {number}, level {level}',
  filter: 'Filter by {label}',
  width: 'Width of {label}',
  sum: 'Total',
}

export const pagination = {
  label: 'Pages',
  prev: 'Previous page',
  next: 'Next page',
  page: 'Page {number}',
  goToPage: 'Skip to page {number}',
  goTo: 'Go to page',
  size: 'Page size',
  perPage: '{count} per page',
  total: '{count} in total',
}

export const wizard = {
  back: 'Back',
  next: 'Next',
  skip: 'Skip',
  submit: 'Submit',
  optional: 'Optional',
  skipped: 'Skipped',
  position: 'Step {number} of {total}',
}

export const schemaForm = {
  unusable: 'This form cannot be shown',
  row: 'Row {number}',
  add: 'Add',
  remove: 'Remove',
  moveUp: 'Move up',
  moveDown: 'Move down',
  above: '{label} must be more than {min}',
  below: '{label} must be less than {max}',
  multiple: '{label} must be a multiple of {step}',
  unique: '{label} must not repeat an item',
  unexpected: '{label} is not allowed',
  addNamed: 'Add {label}',
  removeNamed: 'Remove {label}',
  addEntry: 'Add an entry',
  name: 'Name',
  badName: 'Enter a name that is allowed and not yet used',
  badJson: 'Enter valid JSON',
  waiting: 'Part of this form has not loaded yet',
  notFetched: 'Part of this form could not be loaded. Reload the page',
  kind: 'Type',
  string: 'Text',
  number: 'Number',
  boolean: 'Yes or no',
  array: 'List',
  object: 'Group',
}

export const designer = {
  palette: 'Add a field',
  form: 'Form',
  properties: 'Properties',
  rules: 'Rules',
  conditions: 'Conditions',
  view: 'View',
  design: 'Design',
  preview: 'Preview',
  undo: 'Undo',
  redo: 'Redo',
  import: 'Import JSON',
  exportJson: 'Export JSON',
  exportVue: 'Export Vue',
  importFailed: '{file} was not imported',
  syntax: 'Line {line}, column {column}: this is not valid JSON',
  lossy: 'Line {line}: {text} is a repeated key or too long a number, and would be lost',
  encoding: 'Line {line} is not UTF-8 or UTF-16 text. Save the file as UTF-8',
  tooLarge: 'The file is larger than {size} MB',
  problem: 'Mend this to save the form',
  empty: 'Drag a field here',
  keys: 'Alt with an arrow key moves it. Delete removes it',
  placed: '{label} is at position {number} in {parent}',
  removed: '{label} was removed',
  submit: 'Submit',
  submitted: 'Submitted values',
  input: 'Text',
  number: 'Number',
  date: 'Date',
  time: 'Time',
  select: 'Select',
  radio: 'Radio',
  checkbox: 'Checkbox',
  switch: 'Switch',
  group: 'Group',
  columns: 'Columns',
  list: 'List',
  divider: 'Divider',
  alert: 'Notice',
  label: 'Label',
  key: 'Key',
  hint: 'Hint',
  placeholder: 'Placeholder',
  subtype: 'Kind',
  default: 'Default',
  value: 'Value',
  readonly: 'Read only',
  min: 'Minimum',
  max: 'Maximum',
  step: 'Step',
  precision: 'Decimals',
  prepend: 'Text before',
  append: 'Text after',
  multiple: 'Several choices',
  button: 'As buttons',
  border: 'With borders',
  addText: 'Button text',
  options: 'Options',
  option: 'Option {number}',
  addOption: 'Add an option',
  optionsUrl: 'Address of the options',
  addColumn: 'Add a column',
  span: 'Width of column {number}',
  labelPosition: 'Label position',
  size: 'Size',
  inline: 'In one row',
  statusIcon: 'Status icons',
  rule: 'Rule {number}',
  addRule: 'Add a rule',
  pattern: 'Pattern',
  remote: 'Address to ask',
  message: 'Message',
  warning: 'Only a warning',
  visible: 'Visible',
  disabled: 'Disabled',
  required: 'Required',
  always: 'Always',
  never: 'Never',
  all: 'When all of these hold',
  any: 'When one of these holds',
  addCondition: 'Add a condition',
  field: 'Field',
  comparison: 'Comparison',
  eq: 'is',
  ne: 'is not',
  includes: 'includes',
  isEmpty: 'is empty',
  filled: 'is filled',
  yes: 'Yes',
  no: 'No',
  basics: 'Basics',
  pickers: 'Pickers',
  layout: 'Layout',
  own: 'Your controls',
  sidebar: 'Side panel',
  add: 'Fields',
  outline: 'Outline',
  duplicate: 'Duplicate',
  copy: 'Copy',
  paste: 'Paste',
  exportMarkup: 'Export markup',
  importedPart: 'Not all of {file} could be drawn',
  notices: 'Worth a look',
  phone: 'Phone width',
  dateRange: 'Date range',
  timeRange: 'Time range',
  cascader: 'Cascader',
  treeSelect: 'Tree',
  autocomplete: 'Suggest',
  upload: 'Upload',
  slider: 'Slider',
  rate: 'Rating',
  colorPicker: 'Colour',
  inputOtp: 'Code',
  tabs: 'Tabs',
  steps: 'Steps',
  table: 'Table',
  panes: 'Pages',
  pane: 'Page {number}',
  addPane: 'Add a page',
  pasteOptions: 'Paste several',
  optionLines: 'One option a line',
  indentHint: 'Indent a line to put it under another',
  areaShortcut: 'A list of the app',
  none: 'When none of these holds',
  in: 'is one of',
  addGroup: 'Add a set of conditions',
  applies: 'Applies',
  action: 'Address to send to',
  accept: 'File types',
  maxSize: 'Bytes a file',
  range: 'Two ends',
  maxlength: 'Most characters',
  rows: 'Lines',
  autofill: 'Autofill as',
  clearable: 'Clear button',
  filterable: 'Search',
  showPassword: 'Password with a reveal button',
  showWordLimit: 'Character count',
  drag: 'Drop zone',
  allowHalf: 'Half stars',
  length: 'Length',
}
