import { withInstall, type Installable } from '@mortise/utils'
import FormItem from './FormItem.vue'

export const MtFormItem: Installable<typeof FormItem> = /* @__PURE__ */ withInstall(FormItem)
export default MtFormItem

export type { FormItemInstance, FormItemProps } from './types'
