// Written by `yarn sync` from the workspace. Do not edit.
import { MtButton, MtButtonGroup } from '@mortise/button'
import { MtDivider } from '@mortise/divider'
import { MtForm, MtErrorSummary, MtFieldArray, MtFormBoundary } from '@mortise/form'
import { MtFormItem } from '@mortise/form-item'
import { MtInput } from '@mortise/input'
import { MtSteps, MtStep } from '@mortise/steps'
import { MtConfigProvider } from '@mortise/utils'
import type { Plugin } from 'vue'

export const components: Plugin[] = [
  MtButton,
  MtButtonGroup,
  MtDivider,
  MtForm,
  MtErrorSummary,
  MtFieldArray,
  MtFormBoundary,
  MtFormItem,
  MtInput,
  MtSteps,
  MtStep,
  MtConfigProvider,
]

export interface MortiseComponents {
  MtButton: typeof MtButton
  MtButtonGroup: typeof MtButtonGroup
  MtDivider: typeof MtDivider
  MtForm: typeof MtForm
  MtErrorSummary: typeof MtErrorSummary
  MtFieldArray: typeof MtFieldArray
  MtFormBoundary: typeof MtFormBoundary
  MtFormItem: typeof MtFormItem
  MtInput: typeof MtInput
  MtSteps: typeof MtSteps
  MtStep: typeof MtStep
  MtConfigProvider: typeof MtConfigProvider
}
