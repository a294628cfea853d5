// Written by `yarn sync` from the workspace. Do not edit.
import { MtAlert } from '@mortise/alert'
import { MtButton, MtButtonGroup } from '@mortise/button'
import { MtCheckbox, MtCheckboxGroup } from '@mortise/checkbox'
import { MtDivider } from '@mortise/divider'
import { MtForm, MtErrorSummary, MtFieldArray, MtFormBoundary } from '@mortise/form'
import { MtFormDesigner } from '@mortise/form-designer'
import { MtFormItem } from '@mortise/form-item'
import { MtIcon } from '@mortise/icon'
import { MtInput } from '@mortise/input'
import { MtInputNumber } from '@mortise/input-number'
import { MtRadio, MtRadioButton, MtRadioGroup } from '@mortise/radio'
import { MtSchemaForm } from '@mortise/schema-form'
import { MtSelect, MtOption, MtOptionGroup } from '@mortise/select'
import { MtSteps, MtStep } from '@mortise/steps'
import { MtSwitch } from '@mortise/switch'
import { MtConfigProvider } from '@mortise/utils'
import { MtWizard, MtWizardStep } from '@mortise/wizard'
import type { Plugin } from 'vue'

export const components: Plugin[] = [
  MtAlert,
  MtButton,
  MtButtonGroup,
  MtCheckbox,
  MtCheckboxGroup,
  MtDivider,
  MtForm,
  MtErrorSummary,
  MtFieldArray,
  MtFormBoundary,
  MtFormDesigner,
  MtFormItem,
  MtIcon,
  MtInput,
  MtInputNumber,
  MtRadio,
  MtRadioButton,
  MtRadioGroup,
  MtSchemaForm,
  MtSelect,
  MtOption,
  MtOptionGroup,
  MtSteps,
  MtStep,
  MtSwitch,
  MtConfigProvider,
  MtWizard,
  MtWizardStep,
]

export interface MortiseComponents {
  MtAlert: typeof MtAlert
  MtButton: typeof MtButton
  MtButtonGroup: typeof MtButtonGroup
  MtCheckbox: typeof MtCheckbox
  MtCheckboxGroup: typeof MtCheckboxGroup
  MtDivider: typeof MtDivider
  MtForm: typeof MtForm
  MtErrorSummary: typeof MtErrorSummary
  MtFieldArray: typeof MtFieldArray
  MtFormBoundary: typeof MtFormBoundary
  MtFormDesigner: typeof MtFormDesigner
  MtFormItem: typeof MtFormItem
  MtIcon: typeof MtIcon
  MtInput: typeof MtInput
  MtInputNumber: typeof MtInputNumber
  MtRadio: typeof MtRadio
  MtRadioButton: typeof MtRadioButton
  MtRadioGroup: typeof MtRadioGroup
  MtSchemaForm: typeof MtSchemaForm
  MtSelect: typeof MtSelect
  MtOption: typeof MtOption
  MtOptionGroup: typeof MtOptionGroup
  MtSteps: typeof MtSteps
  MtStep: typeof MtStep
  MtSwitch: typeof MtSwitch
  MtConfigProvider: typeof MtConfigProvider
  MtWizard: typeof MtWizard
  MtWizardStep: typeof MtWizardStep
}
