import type { ConfigProviderProps } from '@mortise/utils'
import { useConfig, type RegisteredControl } from '@mortise/utils/internal'
import type { CheckResult, FieldRules, Issue, Values } from '@mortise/validator'
import {
  createPathTable,
  describe,
  expandPath,
  isBlocking,
  stateOf,
  type Failure,
  type Wording,
} from '@mortise/validator/internal'
import {
  computed,
  getCurrentInstance,
  handleError,
  hasInjectionContext,
  inject,
  isReactive,
  onScopeDispose,
  reactive,
  shallowReactive,
  shallowRef,
  ssrContextKey,
  toValue,
  triggerRef,
  type MaybeRefOrGetter,
} from 'vue'
import type { FormOptions } from '../types'
import type { SubmitHandler } from '../use-submit-handler'
import { Baseline } from './baseline'
import type { Binding } from './binding'
import { FieldNode } from './field'
import { FormSchema } from './form-schema'
import { NativeInputs } from './native-inputs'
import type { ModelNode } from './node'
import { Queue, Watcher, type Watched } from './queue'
import { editableCopyOf, isSameValue, snapshotOf } from './values'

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
  handler: SubmitHandler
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
  submission?: Promise<CheckResult>

  /** Where a fault goes: to `errorCaptured` hooks, then the app's handler, then the console. */
  readonly onError = (error: unknown): void =>
    handleError(error, this.#instance, COMPONENT_EVENT_HANDLER, false)

  /** Every `MtForm` that renders this form. The newest counts. */
  readonly #views = shallowRef<FormView[]>([])
  readonly baseline = new Baseline(() => this.model)
  /** The bindings that have no field: an item with no `prop`, and an `MtForm` itself. */
  readonly loose = shallowReactive(new Set<Binding>())
  /** Those of them whose problem may show. */
  readonly revealed = shallowReactive(new Set<Binding>())
  /** The controls that are in no item. */
  readonly looseControls = shallowReactive(new Set<RegisteredControl>())
  readonly nativeInputs = new NativeInputs(() => this.bindings())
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
    const config = this.view?.config ?? this.#config
    return {
      locale: this.option('locale') ?? config.locale,
      messages: { ...config.messages, ...this.option('messages') },
    }
  })

  constructor(readonly options: Options) {
    let initial = snapshotOf(toValue(options.initialValues) ?? {})
    this.#ownModel = reactive(editableCopyOf(initial))
    this.baseline.assign({ ...snapshotOf(this.model), ...initial })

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
      observe: () => snapshotOf(this.option('initialValues') ?? initial),
      react: (next) => isSameValue(initial, next) || this.onInitialValues?.((initial = next)),
    })
    let record = this.option('model')
    follow({
      observe: () => this.option('model'),
      react: (next) => {
        const previous = record
        record = next
        // An object that is written in a template is new at each render, and no new record.
        if (previous !== next && isReactive(previous)) this.onRecord?.(previous!)
      },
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
  /** Called when the `model` option is replaced. */
  onRecord?: (previous: Values) => void

  get view(): FormView | undefined {
    return this.#views.value.at(-1)
  }

  addView(view: FormView): void {
    if (view !== this.view)
      this.#views.value = [...this.#views.value.filter((each) => each !== view), view]
  }

  removeView(view: FormView): void {
    this.#views.value = this.#views.value.filter((each) => each !== view)
  }

  get hasHandler(): boolean {
    return !!(this.options.onSubmit || this.view?.handler.exists)
  }

  option<K extends keyof Settings>(name: K): Settings[K] {
    const value: unknown = this.view?.props[name] ?? this.options[name]
    // An ArkType schema is a function, and no getter.
    return ('~standard' in Object(value) ? value : toValue(value)) as Settings[K]
  }

  get model(): Values {
    return this.#currentModel.value
  }

  get dirty(): boolean {
    if (this.option('resetScope') !== 'fields') {
      return !isSameValue(this.baseline.values, { ...stateOf(this.model) })
    }
    return this.resetTargets().some(({ initial, value }) => !isSameValue(initial, value))
  }

  /** What a reset of the whole form restores. */
  resetTargets(): FieldNode[] {
    if (this.option('resetScope') !== 'fields') return [this.root]
    const fields = new Set<ModelNode>([
      ...this.fields().filter(({ wasOnPage }) => wasOnPage),
      ...this.#ruledFields(),
    ])
    const isCovered = ({ parent }: ModelNode): boolean =>
      !!parent && (fields.has(parent) || isCovered(parent))
    return [...fields].filter((field) => !isCovered(field)) as FieldNode[]
  }

  #ruledFields(): FieldNode[] {
    if (this.view) return []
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

  bindings(): Binding[] {
    return [...this.fields().flatMap(({ bindings }) => bindings), ...this.loose]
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

  describeLoose(binding: Binding, failure: Failure): string {
    const input = this.nativeInputs.unreadableIn(binding)
    const label =
      binding.source.label ?? input?.ariaLabel ?? input?.labels?.[0]?.textContent?.trim()
    return describe(failure, label, this.#wording.value)
  }

  /** Unreadable input that belongs to no path is an error of the whole form. */
  looseIssues(bindings: Iterable<Binding>): Issue[] {
    return [...bindings].flatMap((binding) => {
      const { problem } = binding
      return problem
        ? { path: '', message: this.describeLoose(binding, problem), level: 'error' }
        : []
    })
  }

  /** Tells the view that a field's rules have run. */
  report(field: FieldNode): void {
    this.view?.onValidate(field)
  }
}
