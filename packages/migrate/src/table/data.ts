import type { Difference } from './types'

export const DATA: Record<string, Difference> = {
  table: {
    differs:
      'Blanks sort last, and an edit moves no row. A filter applies at each tick. A tick is no `row-click`. A `column` has only `id`, `type`, `label`, `prop`, `property` and `columnKey`',
    needless:
      'flexible scrollbar-always-on native-scrollbar scrollbar-tabindex append-filter-panel-to allow-drag-last-column',
    cosmetic: 'tooltip-effect tooltip-options',
    lacks: {
      'header-row-class-name header-row-style': 'Use the `header-cell` prop of that name',
      'row-expandable preserve-expanded-content select-on-indeterminate tooltip-formatter':
        'Do without, or keep this table and its columns as Element’s',
      '@cell-mouse-enter @cell-mouse-leave @cell-contextmenu @header-contextmenu':
        'Listen on an element in the column’s slot',
      '@scroll': 'Use `@scroll.capture`, which gives the native event',
    },
    checks: [
      {
        when: ({ code }) => /\$index/.test(code) && /\ssortable(?!=["']custom)/.test(code),
        subject: '$index',
        advice: 'In a sorted table it is the row’s place in `data`. `rowIndex` is that on screen',
      },
    ],
    members:
      'clearFilter clearSelection clearSort getSelectionRows scrollTo setCurrentRow setScrollLeft setScrollTop sort toggleAllSelection toggleRowExpansion toggleRowSelection',
    instance: 'TableInstance',
  },
  'table-column': {
    defaults: [
      {
        prop: 'reserve-selection',
        value: 'false',
        when: (usage) =>
          usage.text('type') === 'selection' && usage.parent?.has('row-key') !== false,
      },
    ],
    stricter: '#default type fixed align header-align v-bind',
    cosmetic: 'filter-placement filter-class-name',
    lacks: {
      'render-header': 'Use the `header` slot',
      'tooltip-formatter': 'Put an `MtTooltip` into the cell',
      '#filter-icon #expand': 'Remove it',
    },
    partOf: 'table',
  },
  pagination: {
    differs:
      '`change` comes once for one action, and not for your own change of the model. A page past the end becomes the last, except while `total` is 0. The size is a native select',
    needless: 'teleported append-size-to',
    cosmetic: 'popper-class popper-style prev-icon next-icon',
  },
  descriptions: {
    differs: 'A `<dl>`, of one column at 30 rem or less. `width` acts as `min-width`',
  },
  'descriptions-item': { cosmetic: 'rowspan', partOf: 'descriptions' },
  alert: { defaults: [{ prop: 'show-icon', value: 'false' }], cosmetic: 'close-text type=primary' },
  tag: { differs: '`color` gives a solid tag', needless: 'disable-transitions' },
  image: {
    defaults: [
      { prop: 'initial-index', value: '0', when: (usage) => usage.has('preview-src-list') },
    ],
    needless: 'preview-teleported z-index scroll-container',
    cosmetic: 'infinite zoom-rate scale min-scale max-scale show-progress close-on-press-escape',
    stays: '#viewer #toolbar #progress #viewer-error',
    members: 'showPreview',
  },
  avatar: {},
  badge: {},
  empty: {},
  icon: {},
  progress: { differs: 'An indeterminate one shows no percentage' },
  skeleton: { differs: '`throttle` is a number' },
  'skeleton-item': {},
  text: {},
}
