// The controls that few forms have. Each is fetched when a form first draws it.
import { isRecord } from '@mortise/validator/values'
import type { Component } from 'vue'
import type { ConfigItem } from './core/types'
import { onDemand } from './on-demand'
import type { SchemaFormProps } from './types'

interface Given {
  value: unknown
  options: NonNullable<ConfigItem['options']>
  form: SchemaFormProps
}

interface Picker {
  component: Component
  /** All of its props but the value and the name, with those of the item's `props` that it may have. */
  propsOf(item: ConfigItem, given: Given): object
}

const picker = (load: () => Promise<Component>, propsOf: Picker['propsOf']): Picker => ({
  component: onDemand(load),
  propsOf,
})

const asNodes = (options: Given['options']): object[] =>
  options.map((each) =>
    isRecord(each)
      ? {
          ...each,
          label: each.label ?? `${each.value}`,
          children: each.children ? asNodes(each.children as never) : undefined,
        }
      : { value: each, label: `${each}` },
  )

const nodes = /* @__PURE__ */ new WeakMap<object, object[]>()

/** The same nodes for the same options, or a tree would be built anew for each choice. */
function nodesOf(options: Given['options']): object[] {
  if (!nodes.has(options)) nodes.set(options, asNodes(options))
  return nodes.get(options)!
}

export const PICKERS: Record<string, Picker> = {
  'date-range': /* @__PURE__ */ picker(
    async () => (await import('@mortise/date-picker')).MtDatePicker,
    ({ subtype = 'date', props }) => ({ type: `${subtype}range`, ...props }),
  ),
  'time-range': /* @__PURE__ */ picker(
    async () => (await import('@mortise/time-picker')).MtTimePicker,
    ({ props }) => ({ isRange: true, ...props }),
  ),
  cascader: /* @__PURE__ */ picker(
    async () => (await import('@mortise/cascader')).MtCascader as Component,
    (
      { multiple, placeholder, props: { checkStrictly, emitPath = true, ...rest } = {} },
      { options },
    ) => ({
      options: nodesOf(options),
      props: { multiple, checkStrictly, emitPath },
      placeholder,
      ...rest,
    }),
  ),
  'tree-select': /* @__PURE__ */ picker(
    async () => (await import('@mortise/tree-select')).MtTreeSelect as Component,
    ({ multiple, placeholder, props }, { options }) => ({
      data: nodesOf(options),
      multiple,
      showCheckbox: multiple,
      placeholder,
      ...props,
    }),
  ),
  autocomplete: /* @__PURE__ */ picker(
    async () => (await import('@mortise/autocomplete')).MtAutocomplete as Component,
    ({ placeholder, props }, { options, value }) => ({
      modelValue: `${value ?? ''}`,
      fetchSuggestions: options.map((each) => `${isRecord(each) ? each.value : each}`),
      placeholder,
      ...props,
    }),
  ),
  upload: /* @__PURE__ */ picker(
    async () => (await import('@mortise/upload')).MtUpload,
    ({ action, accept, maxSize, max, props }, { value, form }) => ({
      modelValue: Array.isArray(value) ? value : [],
      httpRequest: action ? form.upload : undefined,
      multiple: max !== 1,
      limit: max,
      ...{ action, accept, maxSize, ...props },
    }),
  ),
  slider: /* @__PURE__ */ picker(
    async () => (await import('@mortise/slider')).MtSlider,
    ({ min, max, step, range, props }) => ({ min, max, step, range, ...props }),
  ),
  rate: /* @__PURE__ */ picker(
    async () => (await import('@mortise/rate')).MtRate,
    ({ max, props }) => ({ max, ...props }),
  ),
  'color-picker': /* @__PURE__ */ picker(
    async () => (await import('@mortise/color-picker')).MtColorPicker,
    ({ props }) => ({ ...props }),
  ),
  'input-otp': /* @__PURE__ */ picker(
    async () => (await import('@mortise/input-otp')).MtInputOtp,
    ({ props }, { value }) => ({ modelValue: `${value ?? ''}`, ...props }),
  ),
}
