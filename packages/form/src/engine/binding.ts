import type { FieldStatus } from '@mortise/utils'
import type { Issue, PathInput } from '@mortise/validator'
import {
  describe,
  isBlank,
  isBlocking,
  isIndex,
  parsePath,
  type Failure,
} from '@mortise/validator/internal'
import type { Drafts } from './drafts'
import type { Field } from './field'
import { isRequiring } from './field-rules'
import { messageOf } from './messages'
import type { Place } from './place'
import { afterPress } from './press'
import type { Settings } from './settings'
import type { FieldSource } from './source'

/** What a binding needs of its form. */
export interface BindingContext {
  readonly settings: Settings
  readonly drafts: Drafts
  readonly root: Place<Field>
  readonly checksInFlight: AbortController
  /** The bindings that have no field, and show their unreadable input's message. */
  readonly complaining: Set<Binding>
}

/**
 * Joins something on the page to the field at its path, and says what it is to show. With no path,
 * as for an item with no `prop`, nothing but unreadable input can fail.
 */
export class Binding {
  /** Its field as of the last render. In between, `field` may be that of a path which is out of date. */
  attachedField?: Field
  #parsedPath?: PathInput
  #keys?: string[]
  #fixedField?: Field
  /** It came with an `MtForm`, so it excuses no rule once that is gone. */
  readonly #cameWithMtForm: boolean

  constructor(
    readonly source: FieldSource,
    private readonly form: BindingContext,
  ) {
    this.#cameWithMtForm = !!form.settings.view
  }

  get field(): Field | undefined {
    const path = this.source.path()
    if (path === undefined) return undefined
    const { root } = this.form
    // An array may have been changed in place.
    if (path !== this.#parsedPath || typeof path !== 'string') {
      this.#keys = parsePath(path)
      this.#parsedPath = path
      // Only a row can move, so any other path keeps its field.
      this.#fixedField = this.#keys.some(isIndex) ? undefined : root.at(this.#keys).field
    }
    return this.#fixedField ?? root.at(this.#keys!).field
  }

  detach(): void {
    this.attachTo(undefined)
    this.form.complaining.delete(this)
  }

  attachTo(field: Field | undefined): void {
    if (this.attachedField === field) return
    this.attachedField?.state.removeSource(this.source, this.#cameWithMtForm)
    this.attachedField = field
    field?.state.addSource(this.source)
    field?.startWatching()
  }

  get problem(): Failure | undefined {
    return this.form.drafts.problemOf(this.source)
  }

  get unreadableInput(): HTMLInputElement | undefined {
    return this.form.drafts.native.unreadableIn(this.source)
  }

  get #worstFailure(): Failure | undefined {
    const shown = this.field?.state.shownFailures
    if (shown) return shown.find(isBlocking) ?? shown[0]
    return this.form.complaining.has(this) ? this.problem : undefined
  }

  #describe(failure: Failure): string {
    const { field } = this
    const { settings } = this.form
    if (field) return messageOf(field, failure, settings)
    const input = this.unreadableInput
    const label = this.source.label() ?? input?.ariaLabel ?? input?.labels?.[0]?.textContent?.trim()
    return describe(failure, label, settings.wording.value)
  }

  get message(): string | undefined {
    const failure = this.#worstFailure
    return this.source.props.error || (failure && this.#describe(failure))
  }

  get status(): FieldStatus | undefined {
    if (this.source.props.error) return 'error'
    const failure = this.#worstFailure
    if (failure) return isBlocking(failure) ? 'error' : 'warning'
    const { field } = this
    if (field?.state.status.validating) return 'validating'
    return field?.wasJudgedByAllRules && !isBlank(field.place.value) ? 'success' : undefined
  }

  get required(): boolean {
    return this.source.props.required ?? !!this.field?.rules.some(isRequiring)
  }

  /** Unreadable input that belongs to no path is an error of the whole form. */
  get pathlessIssues(): Issue[] {
    const { problem } = this
    return problem ? [{ path: '', message: this.#describe(problem), level: 'error' }] : []
  }

  showProblem(): void {
    if (this.problem) this.form.complaining.add(this)
  }

  onBlur(): void {
    const field = this.attachedField
    const { signal } = this.form.checksInFlight
    afterPress(() => {
      // The person did not leave a field whose dialog has closed, or that is covered while loading.
      const isShutOut = this.source.element()?.closest('dialog,[inert]')?.matches(':not([open])')
      if (signal.aborted || isShutOut) return
      this.form.drafts.native.scan(this.source)
      if (!field) this.showProblem()
      else if (field.state.isOnPage) field.onBlur()
    })
  }
}
