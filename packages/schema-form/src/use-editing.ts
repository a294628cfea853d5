import type { Values } from '@mortise/validator'
import { setPath } from '@mortise/validator/values'
import { nextTick, shallowReactive, shallowRef } from 'vue'
import type { Choice, SchemaContext } from './context'
import { copy, isEqual } from './core/data'
import { SparseEditor } from './core/sparse'
import type { ConfigItem, FormConfig } from './core/types'
import { fillDefaults, type Judge, type Scene } from './core/walk'

type Editing = Pick<
  SchemaContext,
  'scene' | 'choices' | 'edit' | 'change' | 'changeRows' | 'loads' | 'remove' | 'isEditing'
> & { forget(): void }

/** A JSON Schema's verdict has its own copy of the definition. */
const isSameChoice = (a: ConfigItem, b: ConfigItem): boolean =>
  a === b || isEqual(a.branches, b.branches)

export function useEditing(
  model: Values,
  config: () => FormConfig,
  judge: () => Judge | undefined,
  loaded: () => Values,
): Editing {
  const choices = shallowReactive(new Set<Choice>())
  const scene = (): Scene => ({
    config: config(),
    values: model,
    fits: judge()?.fits,
    chosen: (item, path) =>
      [...choices].find((each) => isSameChoice(each.item, item) && isEqual(each.path, path))?.index,
  })
  const loads = shallowRef(0)
  const editor = new SparseEditor(scene, loaded)

  let isEditing: ReturnType<SchemaContext['isEditing']>
  function mark(isValue = true): void {
    isEditing = isValue ? 'value' : 'shape'
    void nextTick(() => (isEditing = undefined))
  }

  return {
    scene,
    choices,
    isEditing: () => isEditing,
    loads,
    forget() {
      editor.forget()
      loads.value++
    },
    edit(path, value) {
      if (config().sparse) editor.edit(path, copy(value))
      else setPath(model, path, copy(value))
      mark()
    },
    change(path, mutate) {
      editor.change(path, mutate)
      if (!config().sparse) fillDefaults(scene())
      mark(false)
    },
    changeRows(path, mutate) {
      if (config().sparse) {
        editor.changeRows(path, mutate)
        editor.prune(path)
      } else mutate()
      mark(false)
    },
    remove(path) {
      editor.remove(path)
      mark()
    },
  }
}
