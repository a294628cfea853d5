// Shared between Mortise's packages. Not for apps.
export { formatText } from './format'
export type { Section, TextParams, Texts } from './types'
