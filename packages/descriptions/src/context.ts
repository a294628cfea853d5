import { contextKey, type Child } from '@mortise/utils/internal'
import type { Ref } from 'vue'
import type { DescriptionsItemProps, DescriptionsProps } from './types'

export interface Item extends Child {
  props: DescriptionsItemProps
}

export interface DescriptionsContext {
  props: DescriptionsProps
  spans: Readonly<Ref<Map<Item, number>>>
  join(item: Item): void
}

export const descriptionsKey = /* @__PURE__ */ contextKey<DescriptionsContext>('descriptions')
