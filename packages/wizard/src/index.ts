import { withInstall, type Installable } from '@mortise/utils'
import Wizard from './Wizard.vue'
import WizardStep from './WizardStep.vue'

export const MtWizard: Installable<typeof Wizard> = /* @__PURE__ */ withInstall(Wizard, WizardStep)
export const MtWizardStep: Installable<typeof WizardStep> = /* @__PURE__ */ withInstall(WizardStep)
export default MtWizard

export type { WizardInstance, WizardProps, WizardStepProps } from './types'
