import type { ConfigProviderProps } from '@mortise/utils'
import { useApp, useConfig } from '@mortise/utils/internal'
import type { FieldRules, Values } from '@mortise/validator'
import { createPathTable, type Wording } from '@mortise/validator/internal'
import { computed, reactive, shallowRef, toValue, type MaybeRefOrGetter } from 'vue'
import type { FormOptions } from '../types'
import { editableCopyOf, snapshotOf } from './values'

export type Options = FormOptions<Values, unknown>

type OptionValues = {
  [K in Exclude<keyof Options, `on${string}`>]?: Options[K] extends
    MaybeRefOrGetter<infer V> | undefined
    ? V
    : never
}

/** What `MtForm` adds to the form that it renders. */
export interface FormView {
  props: OptionValues & { scrollToError?: boolean }
  config: ConfigProviderProps
  hasSubmitHandler(): boolean
  onSubmit(values: unknown, uncheckedBy?: HTMLElement): unknown
  onInvalid(errors: object): void
  onValidate(path: string, valid: boolean, message: string): void
}

/** The options of `useForm`, overlaid by the props of the `MtForm` that renders it. */
export class Settings {
  /** The scope of the app's own named rules. */
  readonly app = useApp()
  readonly #config = useConfig()
  readonly #views = shallowRef<FormView[]>([])
  readonly #ownModel: Values
  readonly #model = computed(() => reactive(this.get('model') ?? this.#ownModel))

  readonly rules = computed(() => createPathTable<FieldRules>(this.get('rules')))
  readonly labels = computed(() => createPathTable<string>(this.get('labels')))
  readonly wording = computed((): Wording => {
    const config = this.view?.config ?? this.#config
    return {
      locale: this.get('locale') ?? config.locale,
      messages: { ...config.messages, ...this.get('messages') },
    }
  })

  constructor(readonly options: Options) {
    this.#ownModel = editableCopyOf(snapshotOf(this.get('initialValues') ?? {}))
  }

  get<K extends keyof OptionValues>(name: K): OptionValues[K] {
    const value: unknown = this.view?.props[name] ?? this.options[name]
    // An ArkType schema is a function, and no getter.
    return ('~standard' in Object(value) ? value : toValue(value)) as OptionValues[K]
  }

  get model(): Values {
    return this.#model.value
  }

  /** Where several `MtForm`s render one form, the newest counts. */
  get view(): FormView | undefined {
    return this.#views.value.at(-1)
  }

  addView(view: FormView): void {
    if (view === this.view) return
    this.removeView(view)
    this.#views.value = [...this.#views.value, view]
  }

  removeView(view: FormView): void {
    this.#views.value = this.#views.value.filter((each) => each !== view)
  }
}
