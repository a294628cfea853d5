import { withInstall } from '@mortise/utils/internal'
import Step from './Step.vue'
import Steps from './Steps.vue'

export const MtSteps = /* @__PURE__ */ withInstall(Steps, Step)
export const MtStep = /* @__PURE__ */ withInstall(Step)
export default MtSteps

export type { StepProps, StepsProps, StepStatus } from './types'
