import { layoutKey, type Binding, type FieldSource } from '@mortise/form/internal'
import type { FieldStatus, FormControlAttrs } from '@mortise/utils'
import {
  CascadeLink,
  joinIds,
  problemOf,
  tellControls,
  useConfig,
  type ControlAction,
  type FieldContext,
  type RegisteredControl,
} from '@mortise/utils/internal'
import type { PathInput } from '@mortise/validator'
import {
  inject,
  shallowRef,
  toRaw,
  triggerRef,
  type ComponentInternalInstance,
  type Slots,
  type VNode,
} from 'vue'
import { isOwn } from './ownership'
import type { FormItemProps } from './types'

/** An item between its two sides: the form reads it as a source, its controls as a context. */
export class ItemState extends CascadeLink implements FieldSource, FieldContext {
  /** Absent in an item that only lays out. */
  binding?: Binding
  /** A control that knows nothing of the item, whose attributes the item sets for it. */
  foreign?: HTMLElement
  readonly layout = inject(layoutKey, null)
  readonly config = useConfig()
  #registered: readonly RegisteredControl[] = []
  /** One dependency for all props and controls, where one for each would cost kilobytes a field. */
  readonly #revision = shallowRef()
  readonly #rawProps: FormItemProps
  #given: VNode['props']

  constructor(
    readonly id: string,
    private readonly instance: ComponentInternalInstance,
    /** It checks its own `value`, and is no field of a form around it. */
    private readonly standalone: boolean,
  ) {
    super()
    this.#rawProps = toRaw(instance.props)
    this.#given = instance.vnode.props
  }

  /** Called before each update. */
  noticeProps(): void {
    const [before, now] = [this.#given, this.instance.vnode.props]
    if (before === now) return
    this.#given = now
    if (Object.keys({ ...before, ...now }).some((key) => before?.[key] !== now?.[key]))
      triggerRef(this.#revision)
  }

  get props(): FormItemProps {
    void this.#revision.value
    return this.#rawProps
  }

  get controls(): readonly RegisteredControl[] {
    void this.#revision.value
    return this.#registered
  }

  get element(): HTMLElement | null {
    return this.instance.vnode.el as HTMLElement | null
  }

  get slots(): Slots {
    return this.instance.slots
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
    return problemOf(this.controls)
  }

  get showsProblems(): boolean {
    return !!this.binding
  }

  get quiet(): boolean {
    return this.controls[0]?.props.validateEvent === false
  }

  tell(action: ControlAction): void {
    tellControls(this.controls, action)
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
    return !!this.layout?.value.statusIcon
  }

  /** The attributes of the control that the label names. */
  get attrs(): FormControlAttrs {
    const { id, status } = this
    const attrs: FormControlAttrs = { id: this.props.for ?? id }
    const hasMessage = status === 'error' || status === 'warning'
    if (hasMessage || this.hasHint) {
      attrs['aria-describedby'] = joinIds(
        hasMessage && `${id}-message`,
        this.hasHint && `${id}-hint`,
      )
    }
    if (status === 'error') attrs['aria-invalid'] = 'true'
    if (this.isRequired) attrs['aria-required'] = 'true'
    return attrs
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
    this.#registered = this.#registered.concat(control)
    if (control.options.problem) triggerRef(this.#revision)
  }

  unregister(control: RegisteredControl): void {
    this.#registered = this.#registered.filter((each) => each !== control)
    triggerRef(this.#revision)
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
