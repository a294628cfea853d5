import { contextKey, type Child, type Children } from '@mortise/utils/internal'
import type { Component, Ref } from 'vue'
import type { OptionGroupProps, OptionProps } from './types'

/** An `MtOption`, as its select sees it. */
export interface OptionChild extends Child {
  props: OptionProps
  label: Readonly<Ref<string | undefined>>
  draw: Readonly<Ref<Component | undefined>>
  /** For its row. */
  attrs: Readonly<Ref<object>>
  group: OptionGroupProps | null
}

export const optionsKey = /* @__PURE__ */ contextKey<Children<OptionChild>>('select-options')
export const groupKey = /* @__PURE__ */ contextKey<OptionGroupProps | null>('option-group')
