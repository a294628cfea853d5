// Shared between Mortise's packages. Not for apps.
export { engineKey, engineOf, layoutKey } from './context'
export { useBinding, type Binding, type FieldSource } from './engine/binding'
export { clearValidate, resetFields } from './engine/reset'
export { selectionOf } from './engine/selection'
export { validate } from './engine/validate'
export type { FormLayout } from './types'
export { createForm } from './use-form'
