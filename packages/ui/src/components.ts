// Written by `yarn sync` from the workspace. Do not edit.
import { MtAlert } from '@mortise/alert'
import { MtAutocomplete } from '@mortise/autocomplete'
import { MtAvatar } from '@mortise/avatar'
import { MtBadge } from '@mortise/badge'
import { MtBreadcrumb, MtBreadcrumbItem } from '@mortise/breadcrumb'
import { MtButton, MtButtonGroup } from '@mortise/button'
import { MtCard } from '@mortise/card'
import { MtCascader } from '@mortise/cascader'
import { MtCheckbox, MtCheckboxButton, MtCheckboxGroup } from '@mortise/checkbox'
import { MtCollapse, MtCollapseItem } from '@mortise/collapse'
import { MtColorPicker } from '@mortise/color-picker'
import { MtContainer, MtHeader, MtAside, MtMain, MtFooter } from '@mortise/container'
import { MtDatePicker } from '@mortise/date-picker'
import { MtDescriptions, MtDescriptionsItem } from '@mortise/descriptions'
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
import { MtInputOtp } from '@mortise/input-otp'
import { MtLink } from '@mortise/link'
import { MtMenu, MtMenuItem, MtMenuItemGroup, MtSubMenu } from '@mortise/menu'
import { MtPagination } from '@mortise/pagination'
import { MtPopconfirm } from '@mortise/popconfirm'
import { MtPopover } from '@mortise/popover'
import { MtProgress } from '@mortise/progress'
import { MtRadio, MtRadioButton, MtRadioGroup } from '@mortise/radio'
import { MtRate } from '@mortise/rate'
import { MtRow, MtCol } from '@mortise/row'
import { MtSchemaForm } from '@mortise/schema-form'
import { MtScrollbar } from '@mortise/scrollbar'
import { MtSelect, MtOption, MtOptionGroup } from '@mortise/select'
import { MtSkeleton, MtSkeletonItem } from '@mortise/skeleton'
import { MtSlider } from '@mortise/slider'
import { MtSpace } from '@mortise/space'
import { MtSteps, MtStep } from '@mortise/steps'
import { MtSwitch } from '@mortise/switch'
import { MtTable, MtTableColumn, MtVirtualRows } from '@mortise/table'
import { MtTabs, MtTabPane } from '@mortise/tabs'
import { MtTag } from '@mortise/tag'
import { MtText } from '@mortise/text'
import { MtTimePicker } from '@mortise/time-picker'
import { MtTooltip } from '@mortise/tooltip'
import { MtTree } from '@mortise/tree'
import { MtTreeSelect } from '@mortise/tree-select'
import { MtUpload } from '@mortise/upload'
import { MtConfigProvider } from '@mortise/utils'
import { MtWizard, MtWizardStep } from '@mortise/wizard'
import type { Plugin } from 'vue'

export const components: Plugin[] = [
  MtAlert,
  MtAutocomplete,
  MtAvatar,
  MtBadge,
  MtBreadcrumb,
  MtBreadcrumbItem,
  MtButton,
  MtButtonGroup,
  MtCard,
  MtCascader,
  MtCheckbox,
  MtCheckboxButton,
  MtCheckboxGroup,
  MtCollapse,
  MtCollapseItem,
  MtColorPicker,
  MtContainer,
  MtHeader,
  MtAside,
  MtMain,
  MtFooter,
  MtDatePicker,
  MtDescriptions,
  MtDescriptionsItem,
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
  MtInputOtp,
  MtLink,
  MtMenu,
  MtMenuItem,
  MtMenuItemGroup,
  MtSubMenu,
  MtPagination,
  MtPopconfirm,
  MtPopover,
  MtProgress,
  MtRadio,
  MtRadioButton,
  MtRadioGroup,
  MtRate,
  MtRow,
  MtCol,
  MtSchemaForm,
  MtScrollbar,
  MtSelect,
  MtOption,
  MtOptionGroup,
  MtSkeleton,
  MtSkeletonItem,
  MtSlider,
  MtSpace,
  MtSteps,
  MtStep,
  MtSwitch,
  MtTable,
  MtTableColumn,
  MtVirtualRows,
  MtTabs,
  MtTabPane,
  MtTag,
  MtText,
  MtTimePicker,
  MtTooltip,
  MtTree,
  MtTreeSelect,
  MtUpload,
  MtConfigProvider,
  MtWizard,
  MtWizardStep,
]

export interface MortiseComponents {
  MtAlert: typeof MtAlert
  MtAutocomplete: typeof MtAutocomplete
  MtAvatar: typeof MtAvatar
  MtBadge: typeof MtBadge
  MtBreadcrumb: typeof MtBreadcrumb
  MtBreadcrumbItem: typeof MtBreadcrumbItem
  MtButton: typeof MtButton
  MtButtonGroup: typeof MtButtonGroup
  MtCard: typeof MtCard
  MtCascader: typeof MtCascader
  MtCheckbox: typeof MtCheckbox
  MtCheckboxButton: typeof MtCheckboxButton
  MtCheckboxGroup: typeof MtCheckboxGroup
  MtCollapse: typeof MtCollapse
  MtCollapseItem: typeof MtCollapseItem
  MtColorPicker: typeof MtColorPicker
  MtContainer: typeof MtContainer
  MtHeader: typeof MtHeader
  MtAside: typeof MtAside
  MtMain: typeof MtMain
  MtFooter: typeof MtFooter
  MtDatePicker: typeof MtDatePicker
  MtDescriptions: typeof MtDescriptions
  MtDescriptionsItem: typeof MtDescriptionsItem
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
  MtInputOtp: typeof MtInputOtp
  MtLink: typeof MtLink
  MtMenu: typeof MtMenu
  MtMenuItem: typeof MtMenuItem
  MtMenuItemGroup: typeof MtMenuItemGroup
  MtSubMenu: typeof MtSubMenu
  MtPagination: typeof MtPagination
  MtPopconfirm: typeof MtPopconfirm
  MtPopover: typeof MtPopover
  MtProgress: typeof MtProgress
  MtRadio: typeof MtRadio
  MtRadioButton: typeof MtRadioButton
  MtRadioGroup: typeof MtRadioGroup
  MtRate: typeof MtRate
  MtRow: typeof MtRow
  MtCol: typeof MtCol
  MtSchemaForm: typeof MtSchemaForm
  MtScrollbar: typeof MtScrollbar
  MtSelect: typeof MtSelect
  MtOption: typeof MtOption
  MtOptionGroup: typeof MtOptionGroup
  MtSkeleton: typeof MtSkeleton
  MtSkeletonItem: typeof MtSkeletonItem
  MtSlider: typeof MtSlider
  MtSpace: typeof MtSpace
  MtSteps: typeof MtSteps
  MtStep: typeof MtStep
  MtSwitch: typeof MtSwitch
  MtTable: typeof MtTable
  MtTableColumn: typeof MtTableColumn
  MtVirtualRows: typeof MtVirtualRows
  MtTabs: typeof MtTabs
  MtTabPane: typeof MtTabPane
  MtTag: typeof MtTag
  MtText: typeof MtText
  MtTimePicker: typeof MtTimePicker
  MtTooltip: typeof MtTooltip
  MtTree: typeof MtTree
  MtTreeSelect: typeof MtTreeSelect
  MtUpload: typeof MtUpload
  MtConfigProvider: typeof MtConfigProvider
  MtWizard: typeof MtWizard
  MtWizardStep: typeof MtWizardStep
}
