import type { FormControl } from '@mortise/utils'
import { contextKey } from '@mortise/utils/internal'
import type { CheckboxGroupProps } from './types'

export interface GroupContext {
  props: CheckboxGroupProps
  control: FormControl
  readonly values: readonly unknown[]
  set(values: unknown[]): void
}

export const groupKey = /* @__PURE__ */ contextKey<GroupContext>('checkbox-group')
