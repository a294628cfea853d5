import { contextKey } from '@mortise/utils/internal'
import type { Ref } from 'vue'
import type { StepsProps } from './types'
import type { RenderedOrder } from './use-rendered-order'

export interface StepsContext {
  props: StepsProps
  active: Ref<number>
  order: RenderedOrder
}

export const stepsKey = /* @__PURE__ */ contextKey<StepsContext>('steps')
