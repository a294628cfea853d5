import { problemOf, tellControls, type RegisteredControl } from '@mortise/utils/internal'
import type { FieldRules, Path, PathInput, PathValue, Values } from '@mortise/validator'
import { setPath } from '@mortise/validator/internal'
import {
  computed,
  getCurrentInstance,
  markRaw,
  toValue,
  unref,
  useId,
  type MaybeRefOrGetter,
} from 'vue'
import { findEngine } from './context'
import { useBinding, type Binding } from './engine/binding'
import { check } from './engine/check'
import type { FieldNode } from './engine/field'
import type { PathsInput } from './engine/selection'
import { resetFields } from './engine/reset'
import { isSameValue } from './engine/values'
import type { Field, FieldOptions, FieldState, FormInstance } from './types'

/** The state that a single field and a list share. */
export class BoundField implements FieldState {
  protected readonly binding: Binding
  private readonly id: string

  // A page that reads these may pass new rules or a new path array at each render. Each of these
  // tells it only of a different result, so the two do not render each other without end.
  private readonly cached = {
    name: computed(() => this.node.path.join('.')),
    value: computed(() => this.node.value),
    dirty: computed(() => !isSameValue(this.node.initial, this.node.value)),
    touched: computed(() => !!this.node.status.touched),
    status: computed(() => this.binding.status),
    message: computed(() => this.binding.message),
    required: computed(() => this.binding.required),
  }

  constructor(user: string, path: MaybeRefOrGetter<PathInput>, options: FieldOptions) {
    const owner = getCurrentInstance()?.proxy
    const id = (this.id = owner ? useId() : `mt-${toValue(path)}`)
    const form = findEngine(user, options.form)
    const controls = (): RegisteredControl[] =>
      [...form.looseControls].filter(({ props }) => props.id === id)
    this.binding = useBinding(form, {
      controlId: id,
      get problem() {
        return problemOf(controls())
      },
      tell: (action) => tellControls(controls(), action),
      get path() {
        return toValue(path)
      },
      get label() {
        return toValue(options.label)
      },
      get rules() {
        return unref(options.rules) as FieldRules
      },
      get required() {
        return toValue(options.required)
      },
      get dependsOn() {
        return toValue(options.dependsOn) as PathsInput
      },
      get element() {
        // The component may be in a shadow root, or have teleported the control out of it.
        const root = (owner?.$el as Node | null)?.getRootNode() as Partial<Document> | undefined
        return root?.getElementById?.(id) ?? globalThis.document?.getElementById(id)
      },
    })
  }

  protected get node(): FieldNode {
    return this.binding.field!
  }

  get name(): string {
    return this.cached.name.value
  }

  get messageId(): string {
    return `${this.id}-message`
  }

  get status(): FieldState['status'] {
    return this.cached.status.value
  }

  get error(): string | undefined {
    return this.status === 'error' ? this.cached.message.value : undefined
  }

  get warning(): string | undefined {
    return this.status === 'warning' ? this.cached.message.value : undefined
  }

  get required(): boolean {
    return this.cached.required.value
  }

  get dirty(): boolean {
    return this.cached.dirty.value
  }

  get touched(): boolean {
    return this.cached.touched.value
  }

  get attrs(): FieldState['attrs'] {
    return {
      id: this.id,
      name: this.name,
      'aria-invalid': this.error ? 'true' : undefined,
      'aria-required': this.required ? 'true' : undefined,
      'aria-describedby': this.cached.message.value && this.messageId,
      onBlur: this.onBlur,
    }
  }

  private readonly onBlur = (): void => this.binding.blur()
  readonly check = async (): Promise<boolean> =>
    (await check(this.binding.form, { paths: [this.node.path] })).valid
  readonly reset = (): void => resetFields(this.binding.form, { paths: [this.node.path] })

  get value(): unknown {
    return this.cached.value.value
  }

  set value(value: unknown) {
    setPath(this.binding.form.model, this.node.path, value)
  }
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
  return markRaw(new BoundField('useField', path, options))
}
