import { listOf } from './types'

/** Element's components that Mortise lacks. */
export const LACKING = listOf(
  'affix anchor anchor-link auto-resizer avatar-group backtop calendar carousel carousel-item cascader-panel check-tag collapse-transition color-picker-panel countdown date-picker-panel image-viewer input-tag mention page-header result segmented select-v2 splitter splitter-panel statistic table-v2 time-select timeline timeline-item tour tour-step transfer tree-v2 watermark',
)

/** These draw into `<body>` by themselves, where a modal dialog of ours would cover them. */
export const NEEDS_BODY = ['tour']

const SAME_NAME = listOf(
  'AlertProps AutocompleteProps AvatarProps BadgeProps BreadcrumbItemProps BreadcrumbProps ButtonProps ButtonType CardProps CascaderInstance CascaderNode CheckboxGroupProps CheckboxProps ColProps ColSize CollapseItemProps CollapseProps ColorPickerProps ConfigProviderProps DatePickerProps DatePickerType DialogProps DividerProps DrawerProps EmptyProps FormInstance FormItemInstance FormItemProps FormItemRule FormProps FormRules IconProps ImageProps InputInstance InputNumberProps InputProps LinkProps LoadingOptions  MenuItemClicked MenuItemProps MenuProps MessageOptions NotificationHandle NotificationOptions PaginationProps PopconfirmProps PopoverProps ProgressColor ProgressProps RadioGroupProps RadioProps RateProps RowProps ScrollbarProps SelectProps SliderProps SpaceProps StepProps StepsProps SwitchProps TabPaneProps TableColumnCtx TableInstance TableProps TabsPaneContext TabsProps TagProps TextProps TreeInstance TreeKey UploadData UploadFile UploadFiles UploadInstance UploadProgressEvent UploadProps UploadRawFile UploadRequestOptions UploadStatus UploadUserFile genFileId vLoading',
)

/** Exports other than components and services, and Mortise's name for each. */
export const EXPORTS: Record<string, string> = {
  ...Object.fromEntries(SAME_NAME.map((name) => [name, name])),
  Action: 'MessageBoxAction',
  CascaderProps: 'CascaderConfig',
  ComponentSize: 'Size',
  ElLoadingDirective: 'vLoading',
  ElMessageBoxOptions: 'MessageBoxOptions',
  Language: 'Locale',
  LoadingInstance: 'LoadingHandle',
  MessageBoxData: 'MessageBoxInput',
  MessageBoxInputData: 'MessageBoxInput',
  MessageHandler: 'MessageHandle',
  TabPaneName: 'TabName',
}

/** Element's locale files, and ours. */
export const LOCALES: Record<string, string> = {
  ...Object.fromEntries(listOf('ar de en es fr ja ko ru').map((name) => [name, name])),
  'pt-br': 'pt-BR',
  'zh-cn': 'zh-CN',
  'zh-tw': 'zh-TW',
}

/** What Element's plugin puts on every component. */
export const GLOBALS: Record<string, string> = {
  $alert: 'MtMessageBox.alert',
  $confirm: 'MtMessageBox.confirm',
  $loading: 'MtLoading.service',
  $message: 'MtMessage',
  $messageBox: 'MtMessageBox',
  $msgbox: 'MtMessageBox',
  $notify: 'MtNotification',
  $prompt: 'MtMessageBox.prompt',
}
