import type { RegisteredControl } from '@mortise/utils/internal'
import type { CheckResult, Values } from '@mortise/validator'
import { expandPath, isBlocking } from '@mortise/validator/internal'
import { shallowReactive, shallowRef, triggerRef } from 'vue'
import { Baseline } from './baseline'
import type { Binding, BindingContext } from './binding'
import { Bindings } from './bindings'
import { Drafts } from './drafts'
import { Field, type FieldContext } from './field'
import type { FieldState } from './field-state'
import { messageOf } from './messages'
import { Place } from './place'
import { FormSchema } from './schema'
import { Sections } from './sections'
import { Settings, type Options } from './settings'
import { snapshotOf } from './values'
import { Scheduler } from './watcher'

/**
 * Raise it with any change to the members of the engine or of its parts. An app may hold two copies
 * of this package, and they can share a form only while it is the same in both.
 */
export const ENGINE_VERSION = 3

/** The parts of one form. Checking, submitting and resetting are functions that work on them. */
export class FormEngine implements FieldContext, BindingContext {
  readonly version: number = ENGINE_VERSION
  readonly settings: Settings
  readonly scheduler = new Scheduler()
  readonly baseline = new Baseline(() => this.model)
  readonly bindings = new Bindings(this.scheduler)
  readonly sections = new Sections()
  readonly root: Place<Field>
  readonly schema: FormSchema
  readonly drafts = new Drafts(() => this.bindings.all().map(({ source }) => source))

  readonly complaining = shallowReactive(new Set<Binding>())
  readonly controlsInNoItem = shallowReactive(new Set<RegisteredControl>())
  readonly submitting = shallowRef(false)
  /** By its own check, or by a server. */
  readonly lastSubmitFailed = shallowRef(false)
  submission?: Promise<CheckResult>
  /** Aborted, and made anew, when the checks in flight are dropped. */
  checksInFlight = new AbortController()

  readonly #fieldChanges = shallowRef()

  constructor(options: Options) {
    this.settings = new Settings(options)
    this.root = new Place<Field>({
      model: () => this.model,
      baseline: () => this.baseline.values,
      createField: (place) => new Field(place, this),
      disposeField: (field) => field.dispose(),
    })
    this.schema = new FormSchema(this)
    this.baseline.assign({
      ...snapshotOf(this.model),
      ...snapshotOf(this.settings.get('initialValues') ?? {}),
    })
  }

  get model(): Values {
    return this.settings.model
  }

  /** With no `MtForm`, the rules say which fields there are. */
  ruledFields(): Field[] {
    if (this.settings.view) return []
    return this.settings.rules.value.patterns
      .flatMap((pattern) => expandPath(this.model, pattern))
      .map((path) => this.root.at(path).field)
  }

  /** Every field. A computed value that reads this hears of new fields and new messages. */
  fields(): Field[] {
    void this.#fieldChanges.value
    // Looking them up creates those that are new.
    this.ruledFields()
    return this.root.all().map(({ field }) => field)
  }

  readonly stateAt = (path: readonly string[]): FieldState => this.root.at(path).field.state

  onFieldChange(): void {
    triggerRef(this.#fieldChanges)
  }

  onFieldJudged(field: Field): void {
    const { view } = this.settings
    if (!view) return
    const failure = field.state.shownFailures.find(isBlocking)
    const message = failure ? messageOf(field, failure, this.settings) : ''
    view.onValidate(field.place.path.join('.'), !failure, message)
  }

  dropChecks(): void {
    this.checksInFlight.abort()
    this.checksInFlight = new AbortController()
  }

  dispose(): void {
    this.scheduler.stop()
    this.bindings.stop()
    this.dropChecks()
    this.schema.stop()
    this.root.dispose()
  }
}
