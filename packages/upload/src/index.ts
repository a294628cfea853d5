import { withInstall, type Installable } from '@mortise/utils'
import Upload from './Upload.vue'

export const MtUpload: Installable<typeof Upload> = /* @__PURE__ */ withInstall(Upload)
export default MtUpload

export type { UploadProps } from './types'
