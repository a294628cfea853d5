import { withInstall, type Installable } from '@mortise/utils'
import Step from './Step.vue'
import Steps from './Steps.vue'

export const MtSteps: Installable<typeof Steps> = /* @__PURE__ */ withInstall(Steps, Step)
export const MtStep: Installable<typeof Step> = /* @__PURE__ */ withInstall(Step)
export default MtSteps

export type { StepProps, StepsProps, StepStatus } from './types'
