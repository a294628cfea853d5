export type MenuIndex = string | number

export interface MenuProps {
  /** A side bar, or a bar across the top whose sub-menus fly out. */
  mode?: 'vertical' | 'horizontal'
  /** A vertical menu shrinks to its icons, and its sub-menus fly out. */
  collapse?: boolean
  /** The index of the active item, at first and whenever this changes. */
  defaultActive?: MenuIndex
  /** The indexes of the sub-menus that are open, at first and whenever this changes. */
  defaultOpeneds?: readonly MenuIndex[]
  /** Opening a sub-menu closes all that are not around it. */
  uniqueOpened?: boolean
  /** Each item is a link to its `route`, or else its `index`, and the current route's is active. */
  router?: boolean
  /** Whether a flyout opens under the mouse, or only on a click. */
  menuTrigger?: 'hover' | 'click'
  /** Milliseconds that the mouse rests before a flyout opens. */
  showTimeout?: number
  /** Milliseconds that a flyout stays after the mouse has left. */
  hideTimeout?: number
  /** The colour behind the menu and its flyouts. */
  backgroundColor?: string
  /** The colour of the items. */
  textColor?: string
  /** The colour of the active item. */
  activeTextColor?: string
}

export interface MenuItemProps {
  /** What the menu calls it, and its path in a menu with `router`. */
  index?: MenuIndex | null
  /** In a menu with `router`, a path or a location to go to in place of the index. */
  route?: string | object
  /** An address for the browser to load, in any menu. */
  href?: string
  /** Where its link opens. */
  target?: string
  /** It cannot be chosen. */
  disabled?: boolean
}

export interface SubMenuProps {
  /** What the menu calls it. */
  index?: MenuIndex
  /** A person cannot open or close it. */
  disabled?: boolean
  /** A class for its flyout. */
  popperClass?: string
}

export interface MenuItemGroupProps {
  /** A heading over its items. */
  title?: string
}

/** An item, as an event gives it. */
export interface MenuItemClicked {
  index: string
  /** The indexes of the sub-menus around it, then its own. */
  indexPath: string[]
  route?: string | object
}

/** What a template ref to `MtMenu` offers. */
export interface MenuInstance {
  /** Opens a sub-menu, and those around it. */
  open(index: MenuIndex): void
  close(index: MenuIndex): void
  /** Makes an item the active one. */
  updateActiveIndex(index: MenuIndex): void
}
