import { listOf } from './types'

/** `--el-NAME`, and the `--mt-` token that means the same. */
export const TOKENS: Record<string, string> = {
  'color-primary': 'color-primary',
  'color-success': 'color-success',
  'color-warning': 'color-warning',
  'color-danger': 'color-danger',
  'color-info': 'color-info',
  'bg-color': 'color-surface',
  'bg-color-overlay': 'color-surface-raised',
  'fill-color': 'color-fill',
  'text-color-primary': 'color-text',
  'text-color-secondary': 'color-text-muted',
  'border-color': 'color-divider',
  'box-shadow': 'shadow',
  'border-radius-base': 'radius-md',
  'font-size-extra-small': 'font-size-xs',
  'font-size-small': 'font-size-sm',
  'font-size-base': 'font-size-md',
  'font-size-medium': 'font-size-lg',
  'font-size-extra-large': 'font-size-xl',
  'component-size-small': 'height-small',
  'component-size': 'height-default',
  'component-size-large': 'height-large',
  'menu-bg-color': 'menu-background',
  'menu-text-color': 'menu-text',
  'menu-active-color': 'menu-active',
}

/** The bridge's stylesheet makes these of a hue, so setting them is needless. */
export const SHADES =
  /^color-(primary-light-[1-9]|(primary|success|warning|danger|error|info)-(light-[35789]|dark-2))$/

/** The other variables that the bridge's stylesheet defines. */
export const BRIDGED = listOf(
  'color-error color-white color-black bg-color-page text-color-regular text-color-placeholder text-color-disabled border border-width border-style border-color-light border-color-lighter border-color-extra-light border-color-dark border-color-darker border-color-hover fill-color-light fill-color-lighter fill-color-extra-light fill-color-dark fill-color-darker fill-color-blank box-shadow-light box-shadow-lighter box-shadow-dark disabled-bg-color disabled-text-color disabled-border-color overlay-color overlay-color-light overlay-color-lighter mask-color font-size-large font-weight-primary font-family border-radius-small border-radius-round border-radius-circle transition-duration transition-duration-fast transition-all index-normal index-top index-popper menu-item-height menu-hover-bg-color',
)

const SAME_CLASS = listOf(
  'alert alert__icon alert__title aside autocomplete avatar badge badge__content breadcrumb button button-group card card__body card__footer card__header cascader checkbox checkbox-button col collapse collapse-item collapse-item__content collapse-item__header color-picker container descriptions descriptions__body descriptions__content descriptions__header descriptions__label descriptions__title dialog divider divider__text drawer dropdown empty empty__description empty__image footer form form-item form-item__content form-item__label header icon image input input-number input__count input__prefix input__suffix link main menu menu-item menu-item-group__title message message-box notification notification__title pagination pagination__sizes popconfirm popover progress progress__text radio rate row scrollbar scrollbar__view scrollbar__wrap select skeleton slider space space__item step step__description step__title steps sub-menu sub-menu__title switch tab-pane table tabs tabs__content tabs__header tag tag__close tag__content text tree upload__tip',
)

const PANEL_PARTS = ['dialog', 'drawer'].flatMap((panel) =>
  listOf('header title body footer').map((part) => [`${panel}__${part}`, `.mt-panel__${part}`]),
)

/** A modifier of Element's, such as `el-button--small`, is an attribute here. */
const variants = (blocks: string, attribute: string, values: string): string[][] =>
  listOf(blocks).flatMap((block) =>
    listOf(values).map((value) => [
      `${block}--${value}`,
      `.mt-${block}[data-${attribute}=${value}]`,
    ]),
  )

const VARIANTS = [
  ...variants(
    'button input select tag table pagination radio checkbox form-item',
    'size',
    'small large',
  ),
  ...variants('button tag', 'tone', 'primary success warning danger info'),

  ...variants('tabs', 'type', 'card border-card'),
  ...variants('tabs', 'position', 'top right bottom left'),
  ...variants('menu', 'mode', 'horizontal vertical'),
]

/** `.el-NAME`, and the selector of the part that does its job. */
export const SELECTORS: Record<string, string> = {
  ...Object.fromEntries(SAME_CLASS.map((name) => [name, `.mt-${name}`])),
  ...Object.fromEntries([...PANEL_PARTS, ...VARIANTS]),
  breadcrumb__inner: '.mt-breadcrumb-item__text',
  'button.is-circle': '.mt-button[data-shape=circle]',
  'button.is-link': '.mt-button[data-variant=link]',
  'button.is-plain': '.mt-button[data-variant=plain]',
  'button.is-text': '.mt-button[data-variant=text]',
  'card.is-always-shadow': '.mt-card[data-shadow=always]',
  'card.is-hover-shadow': '.mt-card[data-shadow=hover]',
  'card.is-never-shadow': '.mt-card[data-shadow=never]',
  checkbox__input: '.mt-checkbox__input',
  radio__input: '.mt-radio__input',
  textarea__inner: '.mt-input__control:is(textarea)',
  checkbox__label: '.mt-checkbox__label',
  'checkbox.is-checked': '.mt-checkbox:has(:checked)',
  'form-item.is-error': '.mt-form-item[data-status=error]',
  'input-number--small': '.mt-input-number:has([data-size=small])',
  'input-number--large': '.mt-input-number:has([data-size=large])',
  'radio-button': '.mt-radio-button',
  radio__label: '.mt-radio__label',
  'radio.is-checked': '.mt-radio:has(:checked)',
  'range-separator': '.mt-dates__separator',
  'table--border': '.mt-table[data-border]',
  table__body: '.mt-table__body',
  'table__body-wrapper': '.mt-table__body',
  table__cell: ':is(.mt-table__grid > * > tr > *)',
  'table__empty-block': '.mt-table__empty',
  table__header: '.mt-table__head',
  'table__header-wrapper': '.mt-table__head',
  table__row: '[data-row]',
  'table__row--striped': '[data-stripe]',
  'upload--picture-card': '.mt-upload__trigger[data-kind=card]',
  'upload-dragger': '.mt-upload__trigger[data-kind=zone]',
  breadcrumb__item: '.mt-breadcrumb-item',
  breadcrumb__separator: '.mt-breadcrumb-item__separator',
  'divider--horizontal': '.mt-divider[aria-orientation=horizontal]',
  'divider--vertical': '.mt-divider[aria-orientation=vertical]',
  'date-editor': '.mt-dates',
  'dialog.is-fullscreen': '.mt-dialog[data-place=fullscreen]',
  dialog__headerbtn: '.mt-panel__close',
  'drawer__close-btn': '.mt-panel__close',
  'dropdown-menu': '.mt-dropdown__menu',
  'dropdown-menu__item': '.mt-dropdown__item',
  'form--inline': '.mt-form[data-inline]',
  'form-item__error': '.mt-form-item__message',
  image__inner: '.mt-image__picture',
  'input-group__append': '.mt-input__append',
  'input-group__prepend': '.mt-input__prepend',
  input__inner: '.mt-input__control',
  input__wrapper: '.mt-input__box',
  'loading-mask': '.mt-loading',
  'loading-text': '.mt-loading__text',
  'menu--collapse': '.mt-menu[data-mode=collapsed]',

  'menu--inline': '.mt-sub-menu__panel',
  'menu--popup': '.mt-sub-menu__panel.mt-popup',
  'menu-item.is-active': '.mt-menu-item[aria-current]',
  pagination__total: '.mt-pagination__part[role=status]',
  pagination__jump: '.mt-pagination__part:has(input)',
  pager: '.mt-pagination__pages',
  'select-dropdown__item': '.mt-select__option',
  'sub-menu.is-active': '.mt-sub-menu:has([aria-current])',
  tabs__item: '.mt-tabs__tab',
  'tabs__item.is-active': '.mt-tabs__tab[aria-selected=true]',
  tabs__nav: '.mt-tabs__list',
  'tree-node__content': '.mt-nodes__row',
  'tree-node__expand-icon': '.mt-nodes__arrow',
  'tree-node__label': '.mt-nodes__label',
  upload: '.mt-upload__trigger',
  'upload-list': '.mt-upload__list',
  'upload-list__item': '.mt-upload__file',
}

/** Element's classes start with the name of a component, or with one of these. */
export const OTHER_BLOCKS = listOf(
  'date-editor date-table loading message notification overlay pager picker popper popup range textarea time-panel',
)

/** Classes that Element's docs have an app put on its own elements. They need no counterpart. */
export const HELPERS = listOf('icon--left icon--right icon--upload input__icon upload__text')

/** Parts of Element's workings. Mortise draws none of them, so rules for them can simply go. */
export const INNARDS = listOf(
  'scrollbar__bar tabs__nav-wrap tabs__nav-scroll tabs__active-bar collapse-item__wrap  scrollbar__thumb upload__input tooltip tooltip__trigger menu-tooltip__trigger input__prefix-inner input__suffix-inner table__inner-wrapper table__fixed-right table__fixed-header-wrapper table__border-left-patch table__border-right-patch table__border-bottom-patch',
)

/** Parts whose children stand in a wrapper of ours, which a `>` has to pass. */
export const WRAPPERS: Record<string, string> = {
  form: '.mt-form__body',
  'menu-item': '.mt-menu__label',
  'sub-menu__title': '.mt-menu__label',
}

/** Declarations for a part that Mortise spells otherwise: what to find, and what to write. */
export const DECLARATIONS: Record<string, [RegExp, string]> = {
  dialog: [/^margin-top\b/, '--mt-dialog-top'],
  // Element pads the sides of an inner element.
  table__cell: [
    /^padding(:\s*(?:[^\s;]+(?= 0)|0))(?: 0(?:px)?)?(?=\s*(?:[;!]|$))/,
    'padding-block$1',
  ],
}
