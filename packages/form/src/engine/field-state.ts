import type { Failure } from '@mortise/validator/internal'
import { shallowRef } from 'vue'
import { isAlike } from './alike'
import type { Settings } from './settings'
import type { FieldSource } from './source'
import { UNCHECKED, type Timing } from './timing'

export interface Status {
  readonly timing: Timing
  /** Those of the field's own rules that may show. */
  readonly failures: readonly Failure[]
  /** What the form's schema says about this field, shown or not. */
  readonly schemaFailures?: readonly Failure[]
  readonly serverError?: string
  readonly touched?: boolean
  readonly validating?: boolean
}

export const NONE: never[] = []
const FIRST_STATUS: Status = { timing: UNCHECKED, failures: NONE }

/** A field as the page sees it: what stands for it there, and what it shows. */
export class FieldState {
  readonly #status = shallowRef(FIRST_STATUS)
  /** `undefined` until the field is first on the page. */
  readonly #sources = shallowRef<readonly FieldSource[]>()
  #leftWithMtForm = false

  constructor(
    private readonly form: { settings: Settings; onFieldChange(): void },
    private readonly isRoot: boolean,
  ) {}

  get status(): Status {
    return this.#status.value
  }

  /** Says whether anything changed. */
  update(change: Partial<Status>): boolean {
    const { status } = this
    const keys = Object.keys(change) as (keyof Status)[]
    if (keys.every((key) => isAlike(status[key], change[key]))) return false
    this.#status.value = { ...status, ...change }
    this.form.onFieldChange()
    return true
  }

  get sources(): readonly FieldSource[] {
    return this.#sources.value ?? NONE
  }

  addSource(source: FieldSource): void {
    this.#sources.value = this.sources.concat(source)
    this.form.onFieldChange()
  }

  removeSource(source: FieldSource, cameWithMtForm: boolean): void {
    this.#leftWithMtForm = cameWithMtForm
    this.#sources.value = this.sources.filter((each) => each !== source)
    this.form.onFieldChange()
  }

  get isOnPage(): boolean {
    return this.sources.length > 0
  }

  get hasLeftPage(): boolean {
    return this.#sources.value?.length === 0
  }

  /** Under `MtForm` only the fields on the page count. Without it, all but a `useField` that left. */
  get counts(): boolean {
    if (this.isOnPage || this.isRoot) return true
    if (this.form.settings.view) return false
    return this.hasLeftPage ? this.#leftWithMtForm : true
  }

  get shownFailures(): readonly Failure[] {
    const { timing, failures } = this.status
    return this.withServerAndSchema(failures, timing.noTrigger === 'judging')
  }

  withServerAndSchema(own: readonly Failure[], showsSchema = true): readonly Failure[] {
    const { serverError, schemaFailures } = this.status
    if (!serverError && !schemaFailures) return own
    const fromServer = serverError ? [{ path: NONE, key: 'invalid', text: serverError }] : NONE
    return [...fromServer, ...own, ...((showsSchema && schemaFailures) || NONE)]
  }
}
