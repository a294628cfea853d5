import type { Binding, FieldSource, FormLayout } from '@mortise/form/internal'
import type { FieldStatus, FormControlAttrs } from '@mortise/utils'
import {
  Inherited,
  joinIds,
  type FieldContext,
  type RegisteredControl,
} from '@mortise/utils/internal'
import type { PathInput } from '@mortise/validator'
import { shallowRef, triggerRef, type ComponentInternalInstance, type Slots } from 'vue'
import { isOwn } from './ownership'
import type { FormItemProps } from './types'

/** An item between its two sides: the form reads it as a source, its controls as a context. */
export class ItemState extends Inherited implements FieldSource, FieldContext {
  /** Absent in an item that only lays out. */
  binding?: Binding
  /** A control that knows nothing of the item, whose attributes the item sets for it. */
  foreign?: HTMLElement
  private readonly registered = shallowRef<RegisteredControl[]>([])

  constructor(
    readonly id: string,
    override readonly props: FormItemProps,
    private readonly instance: ComponentInternalInstance,
    readonly layout: FormLayout | null,
    /** It checks its own `value`, and is no field of a form around it. */
    private readonly standalone: boolean,
  ) {
    super(props)
  }

  get element(): HTMLElement | null {
    return this.instance.vnode.el as HTMLElement | null
  }

  get slots(): Slots {
    return this.instance.slots
  }

  get controls(): RegisteredControl[] {
    return this.registered.value
  }

  get path(): PathInput | undefined {
    const { prop } = this.props
    return this.standalone ? 'value' : prop?.length ? prop : undefined
  }

  get label(): string | undefined {
    return this.props.label ?? this.labelElement?.textContent?.trim()
  }

  get labelElement(): HTMLLabelElement | null | undefined {
    return this.hasLabel ? this.element?.querySelector('label') : undefined
  }

  get hasLabel(): boolean {
    return !!(this.props.label || this.slots.label)
  }

  get hasHint(): boolean {
    return !!(this.props.hint || this.slots.hint)
  }

  get rules(): FieldSource['rules'] {
    return this.props.rules
  }

  get schema(): FieldSource['schema'] {
    return this.props.schema
  }

  get required(): boolean | undefined {
    return this.props.required
  }

  get dependsOn(): FieldSource['dependsOn'] {
    return this.props.dependsOn
  }

  get error(): string | undefined {
    return this.props.error
  }

  get problem(): string | undefined {
    return this.controls.map(({ options }) => options.problem?.()).find(Boolean)
  }

  get quiet(): boolean {
    return this.controls[0]?.props.validateEvent === false
  }

  tell(action: 'flush' | 'reset'): void {
    for (const { options } of this.controls) options[action]?.()
    // Vue's v-model marks an input that is composing, and takes its text on `change`.
    const foreign = this.foreign as (HTMLElement & { composing?: boolean }) | undefined
    if (action === 'flush' && foreign?.composing) foreign.dispatchEvent(new Event('change'))
  }

  get status(): FieldStatus | undefined {
    return this.binding ? this.binding.status : this.error ? 'error' : undefined
  }

  get message(): string | undefined {
    return this.binding ? this.binding.message : this.error
  }

  get isRequired(): boolean {
    return this.binding?.required ?? !!this.required
  }

  get statusIcon(): boolean {
    return !!this.layout?.statusIcon
  }

  /** The attributes of the control that the label names. */
  get attrs(): FormControlAttrs {
    const { id, status } = this
    const hasMessage = status === 'error' || status === 'warning'
    return {
      id: this.props.for ?? id,
      'aria-describedby': joinIds(hasMessage && `${id}-message`, this.hasHint && `${id}-hint`),
      'aria-invalid': status === 'error' ? 'true' : undefined,
      'aria-required': this.isRequired ? 'true' : undefined,
    }
  }

  attrsFor(control: RegisteredControl): FormControlAttrs {
    const { attrs, controls, props } = this
    const own = control.props.id
    const first = control === controls[0] && !props.for
    attrs.id = own ?? (first ? attrs.id : undefined)
    // Where `for` cannot reach the control, or was rendered before its id was known.
    if (this.hasLabel && (!first || own || control.options.group)) {
      attrs['aria-labelledby'] = `${this.id}-label`
    }
    return attrs
  }

  register(control: RegisteredControl): void {
    this.controls.push(control)
    if (control.options.problem) triggerRef(this.registered)
  }

  unregister(control: RegisteredControl): void {
    this.registered.value = this.controls.filter((each) => each !== control)
  }

  /** Focus that moves within the item, from a radio to the next or to a clear button, is no blur. */
  readonly onBlur = ({ target, relatedTarget }: FocusEvent): void => {
    const { element } = this
    if (isOwn(element, target as Element) && !element!.contains(relatedTarget as Node)) this.blur()
  }

  blur(): void {
    this.binding?.blur()
  }
}
