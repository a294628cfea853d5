import { hasInjectionContext, inject, provide, type InjectionKey } from 'vue'
import type {
  ConfigProviderProps,
  FieldStatus,
  FormControlAttrs,
  FormControlOptions,
  FormControlProps,
  Size,
} from './types'

/** A registered symbol, so that two installed copies of a package still find each other. */
export const contextKey = <T>(name: string): InjectionKey<T> => Symbol.for(`mortise.${name}`)

/** What a form, form item or group hands down to the controls inside it. */
export interface Cascade {
  readonly size?: Size
  readonly disabled?: boolean
  readonly submitting?: boolean
}

export interface RegisteredControl {
  readonly props: FormControlProps
  readonly options: FormControlOptions
}

/** What checks and resets a control: its form item, or else its form. */
export interface ControlHost {
  register(control: RegisteredControl): void
  unregister(control: RegisteredControl): void
}

/** A form item, as its controls see it. */
export interface FieldContext extends ControlHost {
  readonly status: FieldStatus | undefined
  readonly statusIcon: boolean
  /** False in an item that is in no form and has no value. */
  readonly showsProblems: boolean
  attrsFor(control: RegisteredControl): FormControlAttrs
  blur(): void
}

export const configKey = /* @__PURE__ */ contextKey<ConfigProviderProps>('config')
export const cascadeKey = /* @__PURE__ */ contextKey<Cascade | null>('cascade')
export const fieldKey = /* @__PURE__ */ contextKey<FieldContext | null>('field')
export const controlHostKey = /* @__PURE__ */ contextKey<ControlHost | null>('control-host')

const NO_CONFIG: ConfigProviderProps = {}

export const useConfig = (): ConfigProviderProps =>
  hasInjectionContext() ? inject(configKey, NO_CONFIG) : NO_CONFIG

type Cascading = Pick<FormControlProps, 'size' | 'disabled'>

/** A component's own props, then those of what it sits in. A gap stays, for a config to fill. */
export abstract class CascadeLink implements Cascade {
  abstract readonly props: Cascading
  protected readonly above = inject(cascadeKey, null)

  get size(): Size | undefined {
    return this.props.size || this.above?.size
  }

  get disabled(): boolean | undefined {
    return this.props.disabled ?? this.above?.disabled
  }

  get submitting(): boolean {
    return !!this.above?.submitting
  }
}

class Container extends CascadeLink {
  constructor(readonly props: Cascading) {
    super()
  }
}

/** The size and disabled state of one control: the cascade, then the config. */
export class Inherited extends Container {
  readonly config = useConfig()

  override get size(): Size {
    return super.size || this.config.size || 'default'
  }

  override get disabled(): boolean {
    return super.disabled ?? this.config.disabled ?? false
  }
}

/** Hands a container's `size` and `disabled` down to the controls inside it. */
export function provideCascade(props: Cascading): void {
  provide(cascadeKey, new Container(props))
}

/** Injects the context of a parent that a component cannot work without. */
export function injectParent<T>(key: InjectionKey<T>, child: string, parent: string): T {
  const context = inject(key, null)
  if (!context) throw new Error(`[Mortise] ${child} must be inside ${parent}`)
  return context
}
