import type { UploadRequestOptions } from '@mortise/upload'
import type { StandardSchema, Values } from '@mortise/validator'
import type { Component } from 'vue'
import type { ConfigItem, ConfigTreeOption, FormConfig, RequestFunction } from './core/types'

export interface SchemaFormProps {
  /** The definition. It may arrive late or change, and what was typed stays. */
  config?: FormConfig | null
  /** The values. This object is never changed: each edit emits a new one. */
  modelValue?: Values | null
  /** Your own types of item. Each is a component with `v-model`. */
  controls?: Record<string, Component>
  /** Makes the requests of `optionsUrl` and of remote rules. */
  request?: RequestFunction
  /** The trees that an `areaShortcut` can name, such as provinces and cities, or a function that fetches one. */
  lists?: Record<string, ConfigTreeOption[] | (() => Promise<ConfigTreeOption[]>)>
  /** Sends a file to an upload's `action` with your own client, as `http-request` does for `MtUpload`. */
  upload?: (options: UploadRequestOptions) => unknown
  /** A Standard Schema for all the values, such as that of `fromJsonSchema`. */
  schema?: StandardSchema<unknown, unknown>
  /** Disables every control. */
  disabled?: boolean
  /** `@submit`: the values are valid. The form is `submitting` until its promise settles. */
  onSubmit?(values: Values): unknown
}

export interface FieldSlotProps {
  item: ConfigItem
  /** The dotted path of the value. */
  path: string
  value: unknown
  setValue(value: unknown): void
  disabled: boolean
}
