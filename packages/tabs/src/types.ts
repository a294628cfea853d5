import type { Size } from '@mortise/utils'

export type TabName = string | number

export interface TabsProps {
  /** An underline, tabs like folders, or those in a frame with the pane. */
  type?: 'line' | 'card' | 'border-card' | ''
  /** The side on which the tabs stand. Left and right change places in a right-to-left page. */
  tabPosition?: 'top' | 'right' | 'bottom' | 'left'
  /** The tabs share the whole width. */
  stretch?: boolean
  /** Every tab can be closed, by its cross or by Delete. */
  closable?: boolean
  /** Shows a button that asks for a new tab. */
  addable?: boolean
  /** Both `closable` and `addable`. */
  editable?: boolean
  /** Asked before a person changes tabs. `false`, or a promise of it or one that rejects, refuses. */
  beforeLeave?: (next: TabName, current: TabName | undefined) => unknown
  /** Inherited from a form or config when absent. */
  size?: Size | ''
  /** The name of the list of tabs, for a screen reader. */
  ariaLabel?: string
  /** The id of what names the list of tabs. */
  ariaLabelledby?: string
}

export interface TabPaneProps {
  /** The text of its tab. */
  label?: string
  /** What `v-model` calls it. By default its position, as text: `'0'`, `'1'`. */
  name?: TabName
  /** Its tab cannot be chosen. */
  disabled?: boolean
  /** Whether its tab can be closed, whatever `MtTabs` says. */
  closable?: boolean
  /** Its content mounts when it is first shown, or when the form around it is checked. */
  lazy?: boolean
  /** Hides the tab and the pane, and keeps the content mounted. */
  hidden?: boolean
}

/** A pane, as `tab-click` gives it. */
export interface TabsPaneContext {
  props: Readonly<TabPaneProps>
  paneName: TabName
  /** Its position, as text. */
  index: string
  active: boolean
  isClosable: boolean
}
