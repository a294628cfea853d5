import { contextKey, type Child, type Children } from '@mortise/utils/internal'
import type { ComputedRef, Ref } from 'vue'
import type { MenuItemClicked, MenuProps } from './types'

/** An item or a sub-menu. */
export interface Entry extends Child {
  /** The indexes of the sub-menus around it, then its own. */
  readonly path: ComputedRef<string[]>
  /** For an item: how well its link fits the current route. See `routeFit`. */
  readonly fit?: ComputedRef<number>
}

export interface MenuState {
  props: MenuProps
  entries: Children<Entry>
  active: ComputedRef<Entry | undefined>
  /** The index that was last chosen, by a prop, a method or a click. */
  chosen: Ref<string | undefined>
  isRail: ComputedRef<boolean>
  hasFlyouts: ComputedRef<boolean>
  isOpen(index: string): boolean
  open(path: string[]): void
  close(path: string[]): void
  closeFlyouts(): void
}

export interface MenuContext extends MenuState {
  onSelect(item: MenuItemClicked, routerResult?: Promise<unknown>): void
}

export const menuKey = /* @__PURE__ */ contextKey<MenuContext>('menu')
/** The path of the sub-menu around a component. */
export const branchKey = /* @__PURE__ */ contextKey<Readonly<Ref<string[]>> | null>('menu-branch')
