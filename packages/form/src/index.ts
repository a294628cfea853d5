import { withInstall, type Installable } from '@mortise/utils'
import ErrorSummary from './ErrorSummary.vue'
import List from './FieldArray.vue'
import Form from './Form.vue'
import FormBoundary from './FormBoundary.vue'

export const MtForm: Installable<typeof Form> = /* @__PURE__ */ withInstall(Form)
export const MtErrorSummary: Installable<typeof ErrorSummary> =
  /* @__PURE__ */ withInstall(ErrorSummary)
export const MtFieldArray: Installable<typeof List> = /* @__PURE__ */ withInstall(List)
export const MtFormBoundary: Installable<typeof FormBoundary> =
  /* @__PURE__ */ withInstall(FormBoundary)
export default MtForm

export type {
  ErrorSummaryProps,
  Field,
  FieldArray,
  FieldArrayProps,
  FieldArrayRow,
  FieldOptions,
  FormInstance,
  FormOptions,
  FormProps,
  InvalidFields,
  Paths,
  ResetScope,
  ValidateOn,
} from './types'
export { useField } from './use-field'
export { useFieldArray } from './use-field-array'
export { useForm } from './use-form'
// The names that Element Plus has for them.
export type { Rule as FormItemRule, Rules as FormRules } from '@mortise/validator'
export { useFieldGroup, type FieldGroup } from './use-field-group'
