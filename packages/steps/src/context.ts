import { contextKey, type Child, type Children } from '@mortise/utils/internal'
import type { Ref } from 'vue'
import type { StepsProps } from './types'

export interface StepsContext {
  props: StepsProps
  active: Ref<number>
  children: Children<Child>
}

export const stepsKey = /* @__PURE__ */ contextKey<StepsContext>('steps')
