import {
  CLEARS_TO_UNDEFINED,
  EMPTY_VALUES,
  PLACING,
  POPUP_LOOK,
  TAG_LOOK,
  VALUE_EVENTS,
} from './common'
import type { Difference, Usage } from './types'

const FORMATS: Record<string, string> = {
  date: 'YYYY-MM-DD',
  datetime: 'YYYY-MM-DD HH:mm:ss',
  month: 'YYYY-MM',
  year: 'YYYY',
}

function dateFormat(usage: Usage): string | undefined {
  const type = usage.has('type') ? usage.text('type') : 'date'
  const format = FORMATS[type?.replace(/range$/, '') ?? '']
  return format && `'${format}'`
}

const AS_DATES = { prop: 'value-format', value: "'Date'", changesValues: true }
const DATES_LOOK =
  'popper-style placement clear-icon prefix-icon arrow-control automatic-dropdown date-format time-format'
const DATES_MEMBERS = 'focus blur handleOpen handleClose'
const ENDS = /\basync\b|\breturn \S|=>\s*[^\s{]|onSuccess|onError/
const DRAGGING =
  'draggable allow-drag allow-drop @node-drag-start @node-drag-end @node-drop @node-drag-leave @node-drag-enter @node-drag-over'

export const PICKERS: Record<string, Difference> = {
  'date-picker': {
    ...VALUE_EVENTS,
    differs:
      'Text that is no date stays, and blocks the submit. A pick applies at once. It fills its row',
    defaults: [AS_DATES, { prop: 'format', value: dateFormat }],
    checks: [
      {
        when: (usage) => usage.has('value-format') && usage.text('value-format') === undefined,
        subject: 'value-format',
        advice: "Where it is `undefined`, the model is ISO text. Fall back to `'Date'`",
      },
    ],
    needless: `${PLACING} unlink-panels single-panel`,
    cosmetic: `${DATES_LOOK} show-now show-confirm show-footer show-week-number cell-class-name`,
    stays: 'type=week type=dates type=months type=years @panel-change',
    lacks: { ...EMPTY_VALUES, '#prev-month #next-month #prev-year #next-year': 'Remove it' },
    members: DATES_MEMBERS,
  },
  'time-picker': {
    ...VALUE_EVENTS,
    differs: 'A range may pass midnight',
    defaults: [AS_DATES, { prop: 'format', value: "'HH:mm:ss'" }],
    needless: `${PLACING} save-on-blur`,
    cosmetic: DATES_LOOK,
    lacks: EMPTY_VALUES,
    members: DATES_MEMBERS,
  },
  tree: {
    differs: 'It never changes your data',
    checks: [
      {
        when: (usage) => usage.has('show-checkbox') && usage.text('check-strictly') !== 'true',
        subject: 'show-checkbox',
        advice:
          'Keys that name a node beside its parent come back as saved: the parent ticks nothing more',
      },
    ],
    needless: 'render-after-expand',
    cosmetic: 'icon',
    stays: `render-content check-descendants ${DRAGGING}`,
    members:
      'root store.nodesMap filter getNode getCheckedKeys getCheckedNodes getHalfCheckedKeys getHalfCheckedNodes setCheckedKeys setCheckedNodes setChecked getCurrentKey getCurrentNode setCurrentKey setCurrentNode',
    instance: 'TreeInstance',
  },
  'tree-select': {
    ...VALUE_EVENTS,
    defaults: [CLEARS_TO_UNDEFINED],
    needless: `${PLACING} render-after-expand highlight-current auto-expand-parent expand-on-click-node check-on-click-leaf`,
    cosmetic: `${POPUP_LOOK} ${TAG_LOOK} popper-class icon indent accordion loading loading-text no-match-text no-data-text`,
    stays: `remote remote-method filter-method allow-create multiple-limit empty-values default-checked-keys current-node-key check-descendants render-content ${DRAGGING} @check @check-change @current-change @node-expand @node-collapse #header #footer #tag #label`,
    members: 'focus blur getNode',
  },
  cascader: {
    ...VALUE_EVENTS,
    defaults: [CLEARS_TO_UNDEFINED],
    needless: `${PLACING} virtual-scroll item-size debounce`,
    cosmetic: `${POPUP_LOOK} ${TAG_LOOK} popper-class show-prefix height max-collapse-tags-tooltip-height`,
    stays:
      'check-on-click-node before-filter show-checked-strategy empty-values @expand-change #suggestion-item #tag #header #footer',
    members: 'focus blur getCheckedNodes togglePopperVisible',
    instance: 'CascaderInstance',
  },
  upload: {
    differs:
      'A failed file stays, with Retry, and blocks the submit. `accept` holds for picking too. With no `action` it holds the files. `on-change` comes before `before-upload`',
    stays: 'directory crossorigin',
    checks: [
      {
        when: (usage, functionOf) =>
          usage.isIn('form') && !ENDS.test(functionOf('http-request') ?? 'return 1'),
        subject: 'http-request that never ends',
        advice: 'The form waits for it for good. Return a promise, or call `onSuccess`',
        needsEdit: true,
      },
      {
        when: (usage, functionOf) =>
          usage.has('http-request') && functionOf('http-request') === undefined,
        subject: 'http-request',
        advice: 'It must return a promise or call back, or the form waits for it',
      },
    ],
    members: 'abort clearFiles handleRemove handleStart submit',
  },
}
