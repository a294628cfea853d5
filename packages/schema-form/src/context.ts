import type { Values } from '@mortise/validator'
import { inject, type InjectionKey, type Ref, type Slots } from 'vue'
import type { SchemaFormProps } from './types'

export interface SchemaContext {
  props: SchemaFormProps
  /** The form's own copy of the values. */
  model: Values
  /** The app's `field-…` slots. */
  slots: Ref<Slots>
  /** A person's edit, as against values that the app loads or resets. */
  edit(path: readonly string[], value: unknown): void
  /** Whether what is rendering now follows from such an edit. */
  isEditing(): boolean
  requestFailed(error: unknown): void
}

export const schemaKey: InjectionKey<SchemaContext> =
  /* @__PURE__ */ Symbol.for('mortise.schema-form')

export const useSchemaContext = (): SchemaContext => inject(schemaKey)!
