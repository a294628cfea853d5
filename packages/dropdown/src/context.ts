import type { MenuHost } from '@mortise/popup/internal'
import { contextKey } from '@mortise/utils/internal'

export interface DropdownContext extends MenuHost {
  choose(command: unknown): void
  /** The text of the trigger, which names the menu. */
  name(): string | undefined
}

export const dropdownKey = /* @__PURE__ */ contextKey<DropdownContext>('dropdown')
