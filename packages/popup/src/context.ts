import { contextKey } from '@mortise/utils/internal'
import type { Ref } from 'vue'

/** A menu, as a popup that one of its items opens sees it. */
export interface MenuHost {
  /** Where that popup is rendered: a `role="menu"` may hold nothing but items. */
  readonly element: Readonly<Ref<HTMLElement | undefined>>
  close(): void
}

export const menuHostKey = /* @__PURE__ */ contextKey<MenuHost | null>('menu-host')
