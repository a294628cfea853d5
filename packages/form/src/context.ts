import { contextKey, injectParent } from '@mortise/utils/internal'
import { fail } from '@mortise/validator/internal'
import { inject, type Ref } from 'vue'
import { ENGINE_VERSION, type FormEngine } from './engine/form'
import type { FormLayout } from './types'

export const engineKey = /* @__PURE__ */ contextKey<FormEngine | null>('form')
export const layoutKey = /* @__PURE__ */ contextKey<Readonly<Ref<FormLayout>> | null>('form-layout')

const ofThisVersion = (engine: FormEngine): FormEngine =>
  engine.version === ENGINE_VERSION
    ? engine
    : fail('Two versions of the form package cannot share a form. Upgrade the packages together')

/** The engine behind a form from `useForm`. */
export const engineOf = (form: object): FormEngine =>
  ofThisVersion(
    (form as Record<symbol, FormEngine>)[engineKey as symbol] ??
      fail('"form" must come from useForm'),
  )

/** The engine of the form around the calling component, if there is one. */
export function injectEngine(): FormEngine | undefined {
  const engine = inject(engineKey, null)
  return engine ? ofThisVersion(engine) : undefined
}

export const findEngine = (user: string, form?: object): FormEngine =>
  form
    ? engineOf(form)
    : ofThisVersion(injectParent(engineKey, user, 'MtForm, or be given a "form"')!)
