/** What a dialog and a drawer have in common. */
export interface PanelProps {
  /** The heading, and the name that a screen reader hears. */
  title?: string
  /** When false, there is no backdrop and the page stays usable. */
  modal?: boolean
  /** Keeps the page behind from scrolling. */
  lockScroll?: boolean
  /** Shows the close button. */
  showClose?: boolean
  /** A click on the backdrop closes it. */
  closeOnClickModal?: boolean
  /** Escape closes it. */
  closeOnPressEscape?: boolean
  /** Makes the content anew at each opening. Otherwise it stays mounted after the first. */
  destroyOnClose?: boolean
  /** Asked before the close button, Escape or the backdrop closes it. Call `done` to let it. */
  beforeClose?: (done: (cancel?: boolean) => void) => unknown
}

export interface PanelEmits {
  /** It has begun to open. Its content is mounted. */
  open: []
  /** Its opening motion has ended. */
  opened: []
  /** It has begun to close. The page is usable again. */
  close: []
  /** It is gone from view. */
  closed: []
}

export interface PanelSlots {
  /** The content, which scrolls between header and footer. */
  default?(): unknown
  /** Replaces the title. `close` does what the close button does. */
  header?(props: { close: () => void; titleClass: string; titleId: string }): unknown
  /** The actions. */
  footer?(): unknown
}
