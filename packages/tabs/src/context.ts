import { contextKey, type Child, type Children } from '@mortise/utils/internal'
import type { ComputedRef, FunctionalComponent, Ref } from 'vue'
import type { TabName, TabPaneProps } from './types'

/** A pane, as its tab sees it. */
export interface Pane extends Child {
  readonly props: TabPaneProps
  readonly tabId: string
  readonly invalid: Readonly<Ref<boolean>>
  readonly label: FunctionalComponent
  /** `undefined` for a pane with no content. */
  panelId(): string | undefined
}

export interface TabsState {
  children: Children<Pane>
  /** Those that have a tab. */
  panes: ComputedRef<Pane[]>
  active: ComputedRef<Pane | undefined>
  nameOf(pane: Pane): TabName
  show(pane: Pane): void
  /** Shows it if `before-leave` agrees. */
  request(pane: Pane): Promise<void>
}

export const tabsKey = /* @__PURE__ */ contextKey<TabsState>('tabs')
