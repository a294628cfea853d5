// Shared between Mortise's packages. Not for apps.
export { engineOf, injectEngine, layoutKey } from './context'
export type { Binding } from './engine/binding'
export { clearValidate, resetFields } from './engine/reset'
export { selectionOf, type Selection } from './engine/selection'
export { validate } from './engine/validate'
export type { FormLayout } from './types'
export { useBinding } from './use-binding'
export { createForm } from './use-form'
