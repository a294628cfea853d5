import { hasInjectionContext, inject, type InjectionKey, type Ref } from 'vue'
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
export interface ItemContext extends ControlHost {
  status(): FieldStatus | undefined
  showsStatusIcon(): boolean
  /** False in an item that is in no form and has no value. */
  readonly showsProblems: boolean
  attrsFor(control: RegisteredControl): FormControlAttrs
  onBlur(): void
}

/** Another library's controls, which read contexts of their own. Each is called in a `setup`. */
export interface Guests {
  onConfig(config: ConfigProviderProps): void
  onCascade(cascade: Cascade): void
}

export const guestsKey = /* @__PURE__ */ contextKey<Guests | null>('guests')
export const configKey = /* @__PURE__ */ contextKey<ConfigProviderProps>('config')
export const cascadeKey = /* @__PURE__ */ contextKey<Cascade | null>('cascade')
export const fieldKey = /* @__PURE__ */ contextKey<ItemContext | null>('field')
export const controlHostKey = /* @__PURE__ */ contextKey<ControlHost | null>('control-host')
/** Counts the openings of the dialog around a form. */
export const openingsKey = /* @__PURE__ */ contextKey<Readonly<Ref<number>> | null>('openings')

const NO_CONFIG: ConfigProviderProps = {}

export const useConfig = (): ConfigProviderProps =>
  hasInjectionContext() ? inject(configKey, NO_CONFIG) : NO_CONFIG

/** Injects the context of a parent that a component cannot work without. */
export function injectParent<T>(key: InjectionKey<T>, child: string, parent: string): T {
  const context = inject(key, null)
  if (!context) throw new Error(`[Mortise] ${child} must be inside ${parent}`)
  return context
}
