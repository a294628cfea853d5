import type { Values } from '@mortise/validator'
import { inject, type InjectionKey, type Ref, type Slots } from 'vue'
import type { ConfigItem } from './core/types'
import type { Scene } from './core/walk'
import type { SchemaFormProps } from './types'

type Path = readonly string[]

/** A `choice` on the page. */
export interface Choice {
  item: ConfigItem
  path: Path
  index: number
}

export interface SchemaContext {
  props: SchemaFormProps
  /** The form's own copy of the values. */
  model: Values
  /** The app's `field-…` slots. */
  slots: Ref<Slots>
  scene(): Scene
  choices: Set<Choice>
  /** How many tabs, steps and tables are still being fetched. */
  waiting: Ref<number>
  /** A person's edit, as against values that the app loads or resets. */
  edit(path: Path, value: unknown): void
  /** A person adds a value, or chooses another branch. */
  change(path: Path, mutate: () => void): void
  /** A person adds, moves, renames or removes rows of what is at the path. */
  changeRows(path: Path, mutate: () => void): void
  /** Raised for each record that the app loads. */
  loads: Ref<number>
  remove(path: Path): void
  /** Whether what is rendering now follows from such an edit, or such a change. */
  isEditing(): 'value' | 'shape' | undefined
  requestFailed(error: unknown): void
}

/** What every item that holds others is given. */
export interface ContainerProps {
  item: ConfigItem
  path: Path
  disabled: boolean
}

export interface ContainerSlots {
  /** Draws items below a path. */
  default(props: { items: readonly ConfigItem[]; base: Path }): unknown
}

export const schemaKey: InjectionKey<SchemaContext> =
  /* @__PURE__ */ Symbol.for('mortise.schema-form')

export const useSchemaContext = (): SchemaContext => inject(schemaKey)!
