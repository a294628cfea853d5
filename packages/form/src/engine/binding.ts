import type { FieldStatus } from '@mortise/utils'
import type { ControlAction } from '@mortise/utils/internal'
import type { FieldRules, PathInput, StandardSchema } from '@mortise/validator'
import { isBlank, isBlocking, isIndex, parsePath, type Failure } from '@mortise/validator/internal'
import {
  getCurrentInstance,
  onActivated,
  onDeactivated,
  onMounted,
  onScopeDispose,
  type ComponentInternalInstance,
} from 'vue'
import { reportUnknownProp } from './diagnostics'
import type { FieldNode } from './field'
import { isRequiring } from './field-rules'
import type { FormEngine } from './form'
import type { PathsInput } from './selection'
import { afterPress, trackPresses } from './press'
import { Watcher, type Watched } from './queue'

/** What an item, a list or `useField` tells the form. Reactive where it can change. */
export interface FieldSource {
  /** `undefined` while it stands for no field. */
  readonly path: PathInput | undefined
  readonly label?: string
  readonly rules?: FieldRules
  readonly schema?: StandardSchema
  readonly required?: boolean
  readonly dependsOn?: PathsInput
  /** An error that the app shows and removes itself. */
  readonly error?: string
  readonly problem?: string
  /** Edits and blurs start no check. */
  readonly quiet?: boolean
  readonly element?: HTMLElement | null
  /** The id that it hands to a control which is in no item. */
  readonly controlId?: string
  /** Passes a check's or a reset's call on to the controls. */
  tell?(action: ControlAction): void
}

/** Ties something on the page to the field at its path, for as long as it is on the page. */
export class Binding implements Watched<FieldNode | undefined> {
  #parsed?: PathInput
  #keys?: string[]
  #fixed?: FieldNode
  #attached?: FieldNode
  #watcher?: Watcher<FieldNode | undefined>
  /** It came with an `MtForm`, so it excuses nothing once that is gone. */
  readonly isInView: boolean

  constructor(
    readonly form: FormEngine,
    readonly source: FieldSource,
  ) {
    this.isInView = !!form.view
  }

  get field(): FieldNode | undefined {
    const { path } = this.source
    if (path === undefined) return undefined
    // An array may have been changed in place.
    if (path !== this.#parsed || typeof path !== 'string') {
      this.#keys = parsePath(path)
      this.#parsed = path
      // Only a row can move, so any other path keeps its field.
      this.#fixed = this.#keys.some(isIndex) ? undefined : this.form.root.at(this.#keys)
    }
    return this.#fixed ?? this.form.root.at(this.#keys!)
  }

  /** Why what is on the page is no value, if it is none. */
  get problem(): Failure | undefined {
    const text = this.source.problem
    return text ? { path: [], key: 'invalid', text } : this.form.nativeInputs.failureOf(this)
  }

  /** The failure to show. With no field, nothing but unreadable input can fail. */
  get #failure(): Failure | undefined {
    const shown = this.field?.shown
    if (shown) return shown.find(isBlocking) ?? shown[0]
    return this.form.revealed.has(this) ? this.problem : undefined
  }

  get message(): string | undefined {
    const { field, form, source } = this
    const failure = this.#failure
    if (source.error || !failure) return source.error || undefined
    return field ? form.describe(field, failure) : form.describeLoose(this, failure)
  }

  revealProblem(): void {
    if (this.problem) this.form.revealed.add(this)
  }

  get status(): FieldStatus | undefined {
    if (this.source.error) return 'error'
    const { field } = this
    const failure = this.#failure
    if (failure) return isBlocking(failure) ? 'error' : 'warning'
    if (field?.status.validating) return 'validating'
    return field?.passed && !isBlank(field.value) ? 'success' : undefined
  }

  get required(): boolean {
    return this.source.required ?? !!this.field?.rules.some(isRequiring)
  }

  blur(): void {
    const { form } = this
    const attached = this.#attached
    const { drops } = form
    afterPress(() => {
      if (form.drops !== drops) return
      form.nativeInputs.scan(this)
      if (!attached) this.revealProblem()
      else if (attached.bindings.length) attached.blur()
    })
  }

  observe(): FieldNode | undefined {
    return this.field
  }

  react(field: FieldNode | undefined): void {
    const previous = this.#attached
    if (field) this.form.loose.delete(this)
    else this.form.loose.add(this)
    if (previous === field) return
    this.#attached = field
    previous?.unbind(this)
    if (field) {
      field.bind(this)
      if (!field.watched) field.watch()
    }
  }

  start(): void {
    if (this.form.inert) return this.react(this.field)
    if (this.#watcher) return
    ;(this.#watcher = new Watcher(this, this.form.queue, true)).update()
    trackPresses(1)
  }

  stop(): void {
    if (!this.#watcher) return
    this.#watcher.stop()
    this.#watcher = undefined
    this.react(undefined)
    this.form.loose.delete(this)
    this.form.revealed.delete(this)
    trackPresses(-1)
  }
}

const isKeptAlive = (instance: ComponentInternalInstance | null): boolean =>
  !!instance && (instance.type.name === 'KeepAlive' || isKeptAlive(instance.parent))

export function useBinding(form: FormEngine, source: FieldSource): Binding {
  const binding = new Binding(form, source)
  const stop = (): void => binding.stop()
  binding.start()
  onScopeDispose(stop, true)
  const instance = getCurrentInstance()
  // Asked first, since two hooks that can never run would still cost each field their memory.
  if (isKeptAlive(instance)) {
    onDeactivated(stop)
    onActivated(() => binding.start())
  }
  if (process.env.NODE_ENV !== 'production' && instance) onMounted(() => reportUnknownProp(binding))
  return binding
}
