import type { FormControl } from '@mortise/utils'
import { contextKey } from '@mortise/utils/internal'
import type { RadioGroupProps } from './types'
import type { RadioKeys } from './use-radio-keys'

export interface GroupContext {
  props: RadioGroupProps
  control: FormControl
  keys: RadioKeys
  readonly value: unknown
  set(value: unknown): void
}

export const groupKey = /* @__PURE__ */ contextKey<GroupContext>('radio-group')
