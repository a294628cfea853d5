import type { Failure } from '@mortise/validator/internal'
import { shallowRef } from 'vue'
import { isAlike } from './alike'
import type { Binding } from './binding'
import type { FormEngine } from './form'
import { ModelNode } from './node'
import { UNTRIGGERED_RULES } from './timing'

export interface Status {
  /** The rules that may complain, as bits. None means that the field was not checked. */
  readonly armed: number
  readonly failures: readonly Failure[]
  /** What the form's schema says about this field, shown or not. */
  readonly schema?: readonly Failure[]
  readonly server?: string
  readonly touched?: boolean
  readonly validating?: boolean
}

export const NONE: never[] = []
export const UNCHECKED: Status = { armed: 0, failures: NONE }

/** A place in the model as the page sees it: what is bound to it, and what it shows. */
export abstract class ShownNode extends ModelNode {
  readonly #statusRef = shallowRef(UNCHECKED)
  /** `undefined` until the field is first on the page. */
  readonly #bindingsRef = shallowRef<readonly Binding[]>()
  #leftWithView = false

  constructor(
    readonly form: FormEngine,
    parent?: ModelNode,
    name = '',
  ) {
    super(parent, name)
  }

  protected get rootValue(): unknown {
    return this.form.model
  }

  protected get rootInitial(): unknown {
    return this.form.baseline.values
  }

  get status(): Status {
    return this.#statusRef.value
  }

  /** Says whether anything changed. */
  update(change: Partial<Status>): boolean {
    const { status } = this
    const keys = Object.keys(change) as (keyof Status)[]
    if (keys.every((key) => isAlike(status[key], change[key]))) return false
    this.#statusRef.value = { ...status, ...change }
    this.form.notify()
    return true
  }

  get bindings(): readonly Binding[] {
    return this.#bindingsRef.value ?? NONE
  }

  bind(binding: Binding): void {
    this.#bindingsRef.value = this.bindings.concat(binding)
    this.form.notify()
  }

  unbind(binding: Binding): void {
    this.#leftWithView = binding.isInView
    this.#bindingsRef.value = this.bindings.filter((each) => each !== binding)
    this.form.notify()
  }

  hasControl(id: string): boolean {
    return this.bindings.some(({ source }) => source.controlId === id)
  }

  get wasOnPage(): boolean {
    return !!this.#bindingsRef.value
  }

  /** It was on the page and is no more. */
  get left(): boolean {
    return this.#bindingsRef.value?.length === 0
  }

  /** Under `MtForm` only the fields on the page count. Without it, all but a `useField` that left. */
  get active(): boolean {
    if (this.bindings.length > 0 || !this.parent) return true
    return !this.form.view && (!this.left || this.#leftWithView)
  }

  /** Whether a person can change the value, and so answer a server's error about it. */
  get editable(): boolean {
    return this.bindings.length > 0 || (!!this.parent && this.active && this.value !== undefined)
  }

  get problem(): Failure | undefined {
    return this.bindings.find(({ problem }) => problem)?.problem
  }

  /** The failures that show. */
  get shown(): readonly Failure[] {
    const { armed, failures } = this.status
    return this.withOthers(armed ? failures : NONE, !!(armed & UNTRIGGERED_RULES))
  }

  /** Adds what a server and the form's schema said to the failures of the field's own rules. */
  withOthers(own: readonly Failure[], withSchema = true): readonly Failure[] {
    const { server, schema } = this.status
    if (!server && !schema) return own
    const fromServer = server ? [{ path: NONE, key: 'invalid', text: server }] : NONE
    return [...fromServer, ...own, ...((withSchema && schema) || NONE)]
  }
}
