import { contextKey } from '@mortise/utils/internal'
import type { ButtonGroupProps } from './types'

export const groupKey = /* @__PURE__ */ contextKey<ButtonGroupProps>('button-group')
