import type { Difference } from './types'

const IN_MENU = { partOf: 'menu' }

export const LAYOUT: Record<string, Difference> = {
  row: {
    differs: 'The gutter is a gap, with no negative margins',
    defaults: [{ prop: 'gutter', value: '0', when: (usage) => usage.holds('form-item') }],
  },
  col: { lacks: { 'push pull': 'Use `offset`, or `order` in CSS' } },
  container: {},
  header: {},
  aside: {},
  main: {},
  footer: {},
  card: { differs: 'Padding is 16 px' },
  space: { differs: 'A hidden child leaves no gap' },
  divider: {},
  scrollbar: {
    differs: 'The bar is the browser’s own',
    needless: 'noresize',
    cosmetic: 'min-size mask',
    stays: '@end-reached',
    members: 'scrollTo setScrollLeft setScrollTop update wrapRef',
  },
  collapse: { lacks: { 'before-collapse': 'Bind `model-value`, and refuse in its update' } },
  'collapse-item': { cosmetic: 'icon', partOf: 'collapse' },
  tabs: {
    differs:
      'With no model the first pane shows. When the active pane goes, its neighbour takes over. `before-leave` is asked only for a person’s choice',
    lacks: { 'default-value': 'Use `v-model`' },
  },
  'tab-pane': { partOf: 'tabs' },
  steps: { differs: 'A finished step shows a tick', cosmetic: 'space' },
  step: { partOf: 'steps' },
  menu: {
    differs:
      'With `router`, the route decides the active item before `default-active`. A top bar wraps',
    needless: 'collapse-transition close-on-click-outside persistent',
    cosmetic: 'ellipsis ellipsis-icon popper-offset popper-effect popper-class popper-style',
    members: 'open close updateActiveIndex',
  },
  'sub-menu': {
    ...IN_MENU,
    needless: 'teleported popper-append-to-body',
    cosmetic:
      'show-timeout hide-timeout popper-style popper-offset expand-close-icon expand-open-icon collapse-close-icon collapse-open-icon',
  },
  'menu-item': IN_MENU,
  'menu-item-group': IN_MENU,
  breadcrumb: {},
  'breadcrumb-item': { partOf: 'breadcrumb' },
  link: { differs: 'It inherits its font size' },
}
