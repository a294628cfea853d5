import type { FormConfig, RequestFunction, SchemaFormProps } from '@mortise/schema-form'
import type { Component } from 'vue'

export interface FormDesignerProps {
  /** The definition. It is never changed in place, and only sound ones are emitted. */
  modelValue?: FormConfig | null
  /** Your own types of item, as for `MtSchemaForm`. They join the palette. */
  controls?: Record<string, Component>
  /** The trees that an `areaShortcut` can name, as for `MtSchemaForm`. */
  lists?: SchemaFormProps['lists']
  /** Makes the preview's requests. With none, they fail, and the preview says so. */
  request?: RequestFunction
}
