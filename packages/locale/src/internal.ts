// Shared between Mortise's packages. Not for apps.
export { languageTag } from './language-tag'
