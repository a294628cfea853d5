import type { ConfigProviderProps } from '@mortise/utils'
import { useConfig } from '@mortise/utils/internal'
import type { FieldRules, Issue, Values } from '@mortise/validator'
import {
  createPathTable,
  describe,
  expandPath,
  isBlocking,
  isSame,
  snapshot,
  type Failure,
  type Wording,
} from '@mortise/validator/internal'
import {
  computed,
  getCurrentInstance,
  handleError,
  hasInjectionContext,
  inject,
  onScopeDispose,
  reactive,
  shallowRef,
  ssrContextKey,
  toValue,
  triggerRef,
  type MaybeRefOrGetter,
} from 'vue'
import type { FormOptions } from '../types'
import { FieldNode } from './field'
import { FormSchema } from './form-schema'
import { Queue, Watcher, type Watched } from './queue'

export type Options = FormOptions<Values, unknown>

type Settings = {
  [K in Exclude<keyof Options, `on${string}`>]?: Options[K] extends
    MaybeRefOrGetter<infer V> | undefined
    ? V
    : never
}

/** What `MtForm` adds to the form that it renders. */
export interface FormView {
  props: Settings & { scrollToError?: boolean }
  config: ConfigProviderProps
  onSubmit(values: unknown): unknown
  onInvalid(errors: object): void
  onValidate(field: FieldNode): void
}

const COMPONENT_EVENT_HANDLER = 6

/** A form's model, baseline and fields. Checking, submitting and resetting are built on it. */
export class FormEngine {
  readonly #instance = getCurrentInstance()
  readonly #config = useConfig()
  readonly #ownModel: Values
  readonly #changes = shallowRef()

  /** The scope of the app's own named rules. */
  readonly app = this.#instance?.appContext.app
  /** On a server or after disposal nothing is watched, so nothing is left subscribed. */
  inert: boolean = hasInjectionContext() && !!inject(ssrContextKey, null)
  /** Counts the times that checks in flight were dropped. */
  drops = 0
  submission?: Promise<unknown>

  /** Where a fault goes: to `errorCaptured` hooks, then the app's handler, then the console. */
  readonly onError = (error: unknown): void =>
    handleError(error, this.#instance, COMPONENT_EVENT_HANDLER, false)

  readonly view = shallowRef<FormView>()
  readonly baseline = shallowRef<Values>({})
  readonly submitting = shallowRef(false)
  /** The last submit failed, or a server refused it. */
  readonly refused = shallowRef(false)
  readonly queue = new Queue(this.onError)
  readonly root = new FieldNode(this)
  readonly schema = new FormSchema(this)
  readonly rules = computed(() => createPathTable<FieldRules>(this.option('rules')))
  readonly #currentModel = computed(() => reactive(this.option('model') ?? this.#ownModel))
  readonly #labels = computed(() => createPathTable<string>(this.option('labels')))

  readonly #wording = computed((): Wording => {
    const config = this.view.value?.config ?? this.#config
    return {
      locale: this.option('locale') ?? config.locale,
      messages: { ...config.messages, ...this.option('messages') },
    }
  })

  constructor(readonly options: Options) {
    let initial = snapshot(toValue(options.initialValues) ?? {})
    this.#ownModel = reactive(snapshot(initial))
    this.baseline.value = { ...snapshot(this.model), ...initial }

    const stops = this.inert ? [] : [this.queue.start()]
    const follow = <T>(target: Watched<T>): void => {
      if (this.inert) return
      const watcher = new Watcher(target, this.queue)
      stops.push(() => watcher.stop())
      watcher.update()
    }
    // With no `MtForm`, the rules say which fields there are.
    follow({
      observe: () => this.#ruledFields(),
      react: (fields) => fields.forEach((each) => each.watch()),
    })
    follow({
      observe: () => snapshot(this.option('initialValues') ?? initial),
      react: (next) => isSame(initial, next) || this.onInitialValues?.((initial = next)),
    })

    onScopeDispose(() => {
      this.inert = true
      this.drops++
      stops.forEach((stop) => stop())
      this.schema.stop()
      this.root.dispose()
    }, true)
  }

  /** Called when the `initialValues` option changes. */
  onInitialValues?: (values: Values) => void

  option<K extends keyof Settings>(name: K): Settings[K] {
    const value: unknown = this.view.value?.props[name] ?? this.options[name]
    // An ArkType schema is a function, and no getter.
    return ('~standard' in Object(value) ? value : toValue(value)) as Settings[K]
  }

  get model(): Values {
    return this.#currentModel.value
  }

  get dirty(): boolean {
    return !isSame(this.baseline.value, { ...this.model })
  }

  #ruledFields(): FieldNode[] {
    if (this.view.value) return []
    return this.rules.value.patterns
      .flatMap((pattern) => expandPath(this.model, pattern))
      .map((path) => this.root.at(path))
  }

  /** Every field. A computed value that reads this hears of new fields and new messages. */
  fields(): FieldNode[] {
    void this.#changes.value
    this.#ruledFields()
    return this.root.all()
  }

  notify(): void {
    triggerRef(this.#changes)
  }

  describe(field: FieldNode, failure: Failure): string {
    const source = field.bindings.at(-1)?.source
    let label = failure.path.length ? undefined : source?.label
    if (!label) {
      const path = [...field.path, ...failure.path]
      // A path is a poor name to show, but where there is no item it is the only one.
      label = this.#labels.value.get(path).at(-1) ?? (source ? source.label : path.join('.'))
    }
    return describe(failure, label, this.#wording.value)
  }

  issues(fields: FieldNode[], failuresOf = (field: FieldNode) => field.shown): Issue[] {
    return fields.flatMap((field) =>
      failuresOf(field).map((failure) => ({
        path: [...field.path, ...failure.path].join('.'),
        message: this.describe(field, failure),
        level: isBlocking(failure) ? 'error' : 'warning',
      })),
    )
  }

  /** Tells the view that a field's rules have run. */
  report(field: FieldNode): void {
    this.view.value?.onValidate(field)
  }
}
