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

/** A form item, as its controls see it. */
export interface FieldContext {
  readonly status: FieldStatus | undefined
  readonly statusIcon: boolean
  /** Absent in an item that only lays out. */
  readonly path?: unknown
  attrsFor(control: RegisteredControl): FormControlAttrs
  register(control: RegisteredControl): void
  unregister(control: RegisteredControl): void
  blur(): void
}

export const configKey = /* @__PURE__ */ contextKey<ConfigProviderProps>('config')
export const cascadeKey = /* @__PURE__ */ contextKey<Cascade | null>('cascade')
export const fieldKey = /* @__PURE__ */ contextKey<FieldContext | null>('field')

const NO_CONFIG: ConfigProviderProps = {}

export const useConfig = (): ConfigProviderProps =>
  hasInjectionContext() ? inject(configKey, NO_CONFIG) : NO_CONFIG

/** The size and disabled state of one component: its props, then what it sits in, then the config. */
export class Inherited implements Cascade {
  readonly above = inject(cascadeKey, null)
  readonly config = useConfig()

  constructor(readonly props: Pick<FormControlProps, 'size' | 'disabled'>) {}

  get size(): Size {
    return this.props.size || this.above?.size || this.config.size || 'default'
  }

  get disabled(): boolean {
    return this.props.disabled ?? this.above?.disabled ?? this.config.disabled ?? false
  }

  get submitting(): boolean {
    return !!this.above?.submitting
  }
}

/** Like `Inherited`, but leaves a gap as it is, for a config provider further down to fill. */
class Link implements Cascade {
  constructor(
    private readonly props: Cascade,
    private readonly above: Cascade | null,
  ) {}

  get size(): Size | undefined {
    return this.props.size || this.above?.size
  }

  get disabled(): boolean | undefined {
    return this.props.disabled ?? this.above?.disabled
  }

  get submitting(): boolean | undefined {
    return this.above?.submitting
  }
}

/** Hands a container's `size` and `disabled` down to the controls inside it. */
export function provideCascade(props: Cascade): void {
  provide(cascadeKey, new Link(props, inject(cascadeKey, null)))
}

/** Injects the context of a parent that a component cannot work without. */
export function injectParent<T>(key: InjectionKey<T>, child: string, parent: string): T {
  const context = inject(key, null)
  if (!context) throw new Error(`[Mortise] ${child} must be inside ${parent}`)
  return context
}
