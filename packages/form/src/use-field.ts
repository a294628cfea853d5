import { useOwner } from '@mortise/utils/internal'
import type { FieldRules, Path, PathInput, PathValue, Values } from '@mortise/validator'
import { setPath } from '@mortise/validator/internal'
import { computed, markRaw, toValue, unref, useId, type MaybeRefOrGetter } from 'vue'
import { findEngine } from './context'
import { check } from './engine/check'
import type { Field as EngineField } from './engine/field'
import type { Place } from './engine/place'
import { resetFields } from './engine/reset'
import { selectionOf } from './engine/selection'
import type { PathsInput } from './engine/source'
import { isSameValue } from './engine/values'
import type { Field, FieldOptions, FormInstance } from './types'
import { useBinding } from './use-binding'

interface BoundField {
  field: Field
  place(): Place<EngineField>
  write(path: string[], value: unknown): void
}

/** What a single field and a list share. `user` names the caller, for an error. */
export function useBoundField(
  user: string,
  path: MaybeRefOrGetter<PathInput>,
  options: FieldOptions,
): BoundField {
  const form = findEngine(user, options.form)
  const owner = useOwner()
  const id = owner ? useId() : `mt-${toValue(path)}`
  const messageId = `${id}-message`

  const binding = useBinding(form, {
    props: {
      get rules() {
        return unref(options.rules) as FieldRules
      },
      get required() {
        return toValue(options.required)
      },
      get dependsOn() {
        return toValue(options.dependsOn) as PathsInput
      },
    },
    controlId: id,
    path: () => toValue(path),
    label: () => toValue(options.label),
    element() {
      // The component may be in a shadow root, or have teleported the control out of it.
      const root = (owner?.$el as Node | null)?.getRootNode() as Partial<Document> | undefined
      return root?.getElementById?.(id) ?? globalThis.document?.getElementById(id)
    },
    controls: () => [...form.controlsInNoItem].filter(({ props }) => props.id === id),
  })
  const place = (): Place<EngineField> => binding.field!.place
  const write = (at: string[], next: unknown): void => setPath(form.model, at, next)
  const onBlur = (): void => binding.onBlur()

  // A page that reads these may pass new rules or a new path array at each render. Each of these
  // tells it only of a different result, so the two do not render each other without end.
  const name = computed(() => place().path.join('.'))
  const value = computed(() => place().value)
  const dirty = computed(() => !isSameValue(place().initial, place().value))
  const touched = computed(() => !!place().field.state.status.touched)
  const status = computed(() => binding.status)
  const message = computed(() => binding.message)
  const required = computed(() => binding.required)

  const field: Field = markRaw({
    messageId,
    get name() {
      return name.value
    },
    get value() {
      return value.value
    },
    set value(next) {
      write(place().path, next)
    },
    get status() {
      return status.value
    },
    get error() {
      return status.value === 'error' ? message.value : undefined
    },
    get warning() {
      return status.value === 'warning' ? message.value : undefined
    },
    get required() {
      return required.value
    },
    get dirty() {
      return dirty.value
    },
    get touched() {
      return touched.value
    },
    get attrs(): Field['attrs'] {
      return {
        id,
        name: name.value,
        'aria-invalid': status.value === 'error' ? 'true' : undefined,
        'aria-required': required.value ? 'true' : undefined,
        'aria-describedby': message.value && messageId,
        onBlur,
      }
    },
    check: async () => (await check(form, selectionOf([binding]))).valid,
    reset: () => resetFields(form, selectionOf([binding])),
  })
  return { field, place, write }
}

/** One field of a form, for any markup: `<input v-model="field.value" v-bind="field.attrs">`. */
export function useField<T extends object, P extends Path<T>>(
  path: MaybeRefOrGetter<P>,
  options: FieldOptions<T> & { form: FormInstance<T, unknown> },
): Field<PathValue<T, P>>
export function useField<Value = unknown>(
  path: MaybeRefOrGetter<PathInput>,
  options?: FieldOptions<Values> & { form?: undefined },
): Field<Value>
export function useField(path: MaybeRefOrGetter<PathInput>, options: object = {}): Field {
  return useBoundField('useField', path, options).field
}
