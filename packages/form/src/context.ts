import { contextKey, injectParent } from '@mortise/utils/internal'
import { fail } from '@mortise/validator/internal'
import type { Ref } from 'vue'
import type { FormEngine } from './engine/form'
import type { FormLayout } from './types'

export const engineKey = /* @__PURE__ */ contextKey<FormEngine | null>('form')
export const layoutKey = /* @__PURE__ */ contextKey<Readonly<Ref<FormLayout>> | null>('form-layout')

/** The engine behind a form from `useForm`. */
export const engineOf = (form: object): FormEngine =>
  (form as Record<symbol, FormEngine>)[engineKey as symbol] ?? fail('"form" must come from useForm')

export const findEngine = (user: string, form?: object): FormEngine =>
  form ? engineOf(form) : injectParent(engineKey, user, 'MtForm, or be given a "form"')!
