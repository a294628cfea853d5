import type { FormControl } from '@mortise/utils'
import { contextKey } from '@mortise/utils/internal'
import type { RadioGroupProps } from './types'

export interface GroupContext {
  props: RadioGroupProps
  control: FormControl
  /** Used where the group has no `name`. */
  ownName: string
  readonly value: unknown
  set(value: unknown): void
}

export const groupKey = /* @__PURE__ */ contextKey<GroupContext>('radio-group')
