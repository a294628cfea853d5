import { withInstall } from '@mortise/utils/internal'
import FormItem from './FormItem.vue'

export const MtFormItem = /* @__PURE__ */ withInstall(FormItem)
export default MtFormItem

export type { FormItemInstance, FormItemProps } from './types'
