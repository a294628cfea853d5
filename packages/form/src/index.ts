import { withInstall } from '@mortise/utils/internal'
import ErrorSummary from './ErrorSummary.vue'
import List from './FieldArray.vue'
import Form from './Form.vue'
import FormBoundary from './FormBoundary.vue'

export const MtForm = /* @__PURE__ */ withInstall(Form)
export const MtErrorSummary = /* @__PURE__ */ withInstall(ErrorSummary)
export const MtFieldArray = /* @__PURE__ */ withInstall(List)
export const MtFormBoundary = /* @__PURE__ */ withInstall(FormBoundary)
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
  ValidateOn,
} from './types'
export { useField } from './use-field'
export { useFieldArray } from './use-field-array'
export { useForm } from './use-form'
// The names that Element Plus has for them.
export type { Rule as FormItemRule, Rules as FormRules } from '@mortise/validator'
