import { layoutKey, type Binding, type FieldSource } from '@mortise/form/internal'
import type { FieldStatus, FormControlAttrs } from '@mortise/utils'
import { joinIds, type ItemContext, type RegisteredControl } from '@mortise/utils/internal'
import type { PathInput } from '@mortise/validator'
import { inject, shallowRef, useId, type Ref } from 'vue'
import type { Shown } from './shown'
import type { FormItemProps, FormItemSlots } from './types'

/**
 * An item between its two sides: the form reads it as a source, and its controls as their context.
 * A class, since a form may hold thousands and its methods then exist once.
 */
export class Item implements FieldSource, ItemContext {
  readonly id = useId()
  readonly layout = inject(layoutKey, null)
  /** Absent in an item that is in no form and has no `value`. */
  binding?: Binding
  /** What the binding says to show. */
  shown?: Shown
  readonly #controls = shallowRef<readonly RegisteredControl[]>([])
  readonly #labelText = shallowRef<string>()

  constructor(
    readonly props: FormItemProps,
    private readonly slots: FormItemSlots,
    private readonly root: Ref<HTMLElement | undefined>,
    /** It checks its own `value`, and is no field of a form around it. */
    readonly isOnItsOwn: boolean,
  ) {}

  has(part: 'label' | 'hint'): boolean {
    return !!(this.props[part] || this.slots[part])
  }

  path(): PathInput | undefined {
    const { prop } = this.props
    return this.isOnItsOwn ? 'value' : prop?.length ? prop : undefined
  }

  label(): string | undefined {
    return this.props.label ?? this.#labelText.value
  }

  /** With no `label`, messages call the field what its label slot says. */
  noteLabelText(element: HTMLElement | undefined): void {
    if (this.props.label === undefined) this.#labelText.value = element?.textContent?.trim()
  }

  element(): HTMLElement | undefined {
    return this.root.value
  }

  controls(): readonly RegisteredControl[] {
    return this.#controls.value
  }

  register(control: RegisteredControl): void {
    this.#controls.value = this.controls().concat(control)
  }

  unregister(control: RegisteredControl): void {
    this.#controls.value = this.controls().filter((each) => each !== control)
  }

  status(): FieldStatus | undefined {
    return this.shown ? this.shown.status : this.props.error ? 'error' : undefined
  }

  message(): string | undefined {
    return this.shown ? this.shown.message : this.props.error
  }

  isRequired(): boolean {
    return this.shown?.required ?? !!this.props.required
  }

  get showsProblems(): boolean {
    return !!this.binding
  }

  showsStatusIcon(): boolean {
    return !!this.layout?.value.statusIcon
  }

  /** The attributes of the control that the label names. */
  attrs(): FormControlAttrs {
    const { id } = this
    const status = this.status()
    const hasMessage = status === 'error' || status === 'warning'
    const described = joinIds(hasMessage && `${id}-message`, this.has('hint') && `${id}-hint`)
    const attrs: FormControlAttrs = { id: this.props.for ?? id }
    if (described) attrs['aria-describedby'] = described
    if (status === 'error') attrs['aria-invalid'] = 'true'
    if (this.isRequired()) attrs['aria-required'] = 'true'
    return attrs
  }

  attrsFor(control: RegisteredControl): FormControlAttrs {
    const attrs = this.attrs()
    const ownId = control.props.id
    const isFirst = control === this.controls()[0] && !this.props.for
    attrs.id = ownId ?? (isFirst ? attrs.id : undefined)
    // Where `for` cannot reach the control, or was rendered before its id was known.
    if ((!isFirst || ownId || control.options.group) && this.has('label')) {
      attrs['aria-labelledby'] = `${this.id}-label`
    }
    return attrs
  }

  onBlur(): void {
    this.binding?.onBlur()
  }
}
