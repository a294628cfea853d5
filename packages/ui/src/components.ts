// Written by `yarn sync` from the workspace. Do not edit.
import { MtAlert } from '@mortise/alert'
import { MtAvatar } from '@mortise/avatar'
import { MtBadge } from '@mortise/badge'
import { MtBreadcrumb } from '@mortise/breadcrumb'
import { MtButton, MtButtonGroup } from '@mortise/button'
import { MtCard } from '@mortise/card'
import { MtCheckbox, MtCheckboxGroup } from '@mortise/checkbox'
import { MtCollapse } from '@mortise/collapse'
import { MtContainer } from '@mortise/container'
import { MtDescriptions } from '@mortise/descriptions'
import { MtDialog } from '@mortise/dialog'
import { MtDivider } from '@mortise/divider'
import { MtDrawer } from '@mortise/drawer'
import { MtDropdown, MtDropdownMenu, MtDropdownItem } from '@mortise/dropdown'
import { MtEmpty } from '@mortise/empty'
import { MtForm, MtErrorSummary, MtFieldArray, MtFormBoundary } from '@mortise/form'
import { MtFormDesigner } from '@mortise/form-designer'
import { MtFormItem } from '@mortise/form-item'
import { MtIcon } from '@mortise/icon'
import { MtImage } from '@mortise/image'
import { MtInput } from '@mortise/input'
import { MtInputNumber } from '@mortise/input-number'
import { MtLink } from '@mortise/link'
import { MtMenu } from '@mortise/menu'
import { MtPopconfirm } from '@mortise/popconfirm'
import { MtPopover } from '@mortise/popover'
import { MtProgress } from '@mortise/progress'
import { MtRadio, MtRadioButton, MtRadioGroup } from '@mortise/radio'
import { MtRow } from '@mortise/row'
import { MtSchemaForm } from '@mortise/schema-form'
import { MtScrollbar } from '@mortise/scrollbar'
import { MtSelect, MtOption, MtOptionGroup } from '@mortise/select'
import { MtSkeleton } from '@mortise/skeleton'
import { MtSpace } from '@mortise/space'
import { MtSteps, MtStep } from '@mortise/steps'
import { MtSwitch } from '@mortise/switch'
import { MtTabs } from '@mortise/tabs'
import { MtTag } from '@mortise/tag'
import { MtText } from '@mortise/text'
import { MtTooltip } from '@mortise/tooltip'
import { MtConfigProvider } from '@mortise/utils'
import { MtWizard, MtWizardStep } from '@mortise/wizard'
import type { Plugin } from 'vue'

export const components: Plugin[] = [
  MtAlert,
  MtAvatar,
  MtBadge,
  MtBreadcrumb,
  MtButton,
  MtButtonGroup,
  MtCard,
  MtCheckbox,
  MtCheckboxGroup,
  MtCollapse,
  MtContainer,
  MtDescriptions,
  MtDialog,
  MtDivider,
  MtDrawer,
  MtDropdown,
  MtDropdownMenu,
  MtDropdownItem,
  MtEmpty,
  MtForm,
  MtErrorSummary,
  MtFieldArray,
  MtFormBoundary,
  MtFormDesigner,
  MtFormItem,
  MtIcon,
  MtImage,
  MtInput,
  MtInputNumber,
  MtLink,
  MtMenu,
  MtPopconfirm,
  MtPopover,
  MtProgress,
  MtRadio,
  MtRadioButton,
  MtRadioGroup,
  MtRow,
  MtSchemaForm,
  MtScrollbar,
  MtSelect,
  MtOption,
  MtOptionGroup,
  MtSkeleton,
  MtSpace,
  MtSteps,
  MtStep,
  MtSwitch,
  MtTabs,
  MtTag,
  MtText,
  MtTooltip,
  MtConfigProvider,
  MtWizard,
  MtWizardStep,
]

export interface MortiseComponents {
  MtAlert: typeof MtAlert
  MtAvatar: typeof MtAvatar
  MtBadge: typeof MtBadge
  MtBreadcrumb: typeof MtBreadcrumb
  MtButton: typeof MtButton
  MtButtonGroup: typeof MtButtonGroup
  MtCard: typeof MtCard
  MtCheckbox: typeof MtCheckbox
  MtCheckboxGroup: typeof MtCheckboxGroup
  MtCollapse: typeof MtCollapse
  MtContainer: typeof MtContainer
  MtDescriptions: typeof MtDescriptions
  MtDialog: typeof MtDialog
  MtDivider: typeof MtDivider
  MtDrawer: typeof MtDrawer
  MtDropdown: typeof MtDropdown
  MtDropdownMenu: typeof MtDropdownMenu
  MtDropdownItem: typeof MtDropdownItem
  MtEmpty: typeof MtEmpty
  MtForm: typeof MtForm
  MtErrorSummary: typeof MtErrorSummary
  MtFieldArray: typeof MtFieldArray
  MtFormBoundary: typeof MtFormBoundary
  MtFormDesigner: typeof MtFormDesigner
  MtFormItem: typeof MtFormItem
  MtIcon: typeof MtIcon
  MtImage: typeof MtImage
  MtInput: typeof MtInput
  MtInputNumber: typeof MtInputNumber
  MtLink: typeof MtLink
  MtMenu: typeof MtMenu
  MtPopconfirm: typeof MtPopconfirm
  MtPopover: typeof MtPopover
  MtProgress: typeof MtProgress
  MtRadio: typeof MtRadio
  MtRadioButton: typeof MtRadioButton
  MtRadioGroup: typeof MtRadioGroup
  MtRow: typeof MtRow
  MtSchemaForm: typeof MtSchemaForm
  MtScrollbar: typeof MtScrollbar
  MtSelect: typeof MtSelect
  MtOption: typeof MtOption
  MtOptionGroup: typeof MtOptionGroup
  MtSkeleton: typeof MtSkeleton
  MtSpace: typeof MtSpace
  MtSteps: typeof MtSteps
  MtStep: typeof MtStep
  MtSwitch: typeof MtSwitch
  MtTabs: typeof MtTabs
  MtTag: typeof MtTag
  MtText: typeof MtText
  MtTooltip: typeof MtTooltip
  MtConfigProvider: typeof MtConfigProvider
  MtWizard: typeof MtWizard
  MtWizardStep: typeof MtWizardStep
}
