import { inject, markRaw, onScopeDispose } from 'vue'
import { useInherited } from './cascade'
import { controlHostKey, fieldKey, type Cascade, type RegisteredControl } from './context'
import type {
  FieldStatus,
  FormControl,
  FormControlAttrs,
  FormControlOptions,
  FormControlProps,
  Size,
} from './types'

// A class, since a form may hold thousands and getters on a prototype cost each of them nothing.
class Control implements FormControl, RegisteredControl {
  private readonly inherited: Required<Cascade>
  readonly field = inject(fieldKey, null)

  constructor(
    readonly props: FormControlProps,
    readonly options: FormControlOptions,
  ) {
    this.inherited = useInherited(props)
  }

  get size(): Size {
    return this.inherited.size
  }

  get disabled(): boolean {
    return this.inherited.disabled
  }

  get attrs(): FormControlAttrs {
    return this.field?.attrsFor(this) ?? { id: this.props.id }
  }

  get status(): FieldStatus | undefined {
    return this.field?.status()
  }

  get statusIcon(): boolean {
    return !!this.field?.showsStatusIcon()
  }

  get inField(): boolean {
    return !!this.field?.showsProblems
  }

  blur(): void {
    this.field?.onBlur()
  }
}

/** Makes a component the control of the form item around it. It also works with none. */
export function useFormControl(
  props: FormControlProps = {},
  options: FormControlOptions = {},
): FormControl {
  const control = markRaw(new Control(props, options))
  const hasDraft = options.problem ?? options.flush ?? options.reset
  const host = control.field ?? (hasDraft && inject(controlHostKey, null))
  if (host) {
    host.register(control)
    onScopeDispose(() => host.unregister(control))
  }
  return control
}
