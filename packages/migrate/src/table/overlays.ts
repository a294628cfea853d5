import { PLACING } from './common'
import type { Default, Difference, Service } from './types'

const PANEL: Difference = {
  needless: `${PLACING} modal-append-to-body modal-penetrable trap-focus custom-class header-aria-level`,
  cosmetic: 'close-icon overflow transition modal-fade open-delay close-delay resizable',
  renamed: { '#title': '#header' },
  lacks: {
    'header-class body-class footer-class modal-class':
      'Give it a `class`, and style `.mt-panel__header`, `.mt-panel__body`, `.mt-panel__footer` or `::backdrop` from there',
    '@open-auto-focus @close-auto-focus': 'Use `@opened` or `@closed`',
    '@resize-start @resize @resize-end': 'It cannot be resized',
  },
  members: 'handleClose',
}

/** Element mounts a popup's content with the page. That matters where it has a life of its own. */
const EAGER: Default = {
  prop: 'eager',
  value: 'true',
  when(usage) {
    const inside = usage.code
      .slice(usage.code.indexOf('>'))
      .replace(/<el-icon[^]*?<\/el-icon>/g, '')
    const isAlive = /<(?!El[A-Z]|el-|[\w-]*([iI]con|[lL]ink)\b)([A-Z]|\w+-)|\sref=/.test(inside)
    return isAlive && usage.text('persistent') !== 'false'
  },
}

const ANCHORED = 'virtual-ref virtual-triggering auto-close'
const TIP_NEEDLESS = `${PLACING} gpu-acceleration strategy boundaries-padding trigger-keys`

export const OVERLAYS: Record<string, Difference> = {
  dialog: {
    ...PANEL,
    differs:
      'Its body scrolls, and not the page. With `:modal="false"` the page is usable. `update:modelValue` comes as it starts to close',
  },
  drawer: { ...PANEL, differs: 'As the dialog. Its sides swap right-to-left' },
  tooltip: {
    differs: 'It also shows on keyboard focus',
    needless: `${TIP_NEEDLESS} focus-on-target`,
    cosmetic: 'transition popper-style arrow-offset',
    stays: `${ANCHORED} raw-content @before-hide`,
    renamed: { '@before-show': '@before-enter' },
    members: 'hide',
  },
  popover: {
    defaults: [{ prop: 'width', value: '150' }, EAGER],
    needless: `${TIP_NEEDLESS.replace(' persistent', '')} tabindex`,
    cosmetic: 'effect transition popper-style',
    stays: `${ANCHORED} @before-leave @after-enter @after-leave`,
    members: 'hide',
  },
  popconfirm: {
    differs: 'It waits for the promise of `@confirm`. Its buttons say OK and Cancel',
    needless: `${PLACING} hide-after`,
    cosmetic: 'effect cancel-button-type icon-color popper-style',
    stays: `${ANCHORED} #actions`,
    members: 'hide',
  },
  dropdown: {
    defaults: [EAGER],
    needless: `${PLACING} trigger-keys tabindex role loop`,
    cosmetic: 'effect show-arrow popper-style button-props',
    stays: 'virtual-ref virtual-triggering',
    members: 'handleOpen handleClose',
  },
  'dropdown-menu': { partOf: 'dropdown' },
  'dropdown-item': { partOf: 'dropdown' },
}

const TONES = 'success info warning error closeAll'
const AS_NODE = {
  dangerouslyUseHTMLString:
    'Give the message as a node, made with `h()`, as the tool does where it can',
}
const AS_TEXT = { dangerouslyUseHTMLString: 'The text shows as it is written. Remove its markup' }

export const SERVICES: Record<string, Service> = {
  message: {
    differs:
      'Always text. Our own `MtMessage.confirm` resolves `false` where a message box rejects',
    needless: 'zIndex appendTo',
    cosmetic: 'type=primary center offset plain icon customClass placement repeatNum',
    lacks: AS_TEXT,
    members: TONES,
  },
  'message-box': {
    differs: 'It has no default title. A warning starts on Cancel',
    needless: 'zIndex appendTo lockScroll autofocus closeOnHashChange',
    cosmetic:
      'type=primary icon draggable overflow roundButton buttonSize customStyle modal modalClass closeIcon cancelButtonType confirmButtonLoadingIcon cancelButtonLoadingIcon',
    lacks: AS_NODE,
    members: 'alert confirm prompt close',
  },
  notification: {
    needless: 'zIndex appendTo',
    cosmetic: 'type=primary icon offset closeIcon',
    lacks: AS_NODE,
    members: TONES,
  },
  loading: {
    differs: 'What it covers is inert',
    needless: 'lock fullscreen body',
    cosmetic: 'spinner svg svgViewBox',
    lacks: { 'beforeClose closed': 'Run it around your call of `close()`' },
    members: 'service install',
  },
}
