// Shared between Mortise's packages. Not for apps.
export { formatText } from './format'
export {
  errorSummary as errorSummaryTexts,
  input as inputTexts,
  namedRules as namedRulesTexts,
  rules as rulesTexts,
  steps as stepsTexts,
} from './texts'
export type { Section, TextParams, Texts } from './types'
