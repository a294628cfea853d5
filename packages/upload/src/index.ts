import { withInstall, type Installable } from '@mortise/utils'
import Upload from './Upload.vue'

export const MtUpload: Installable<typeof Upload> = /* @__PURE__ */ withInstall(Upload)
export default MtUpload

export type {
  UploadData,
  UploadError,
  UploadFile,
  UploadFiles,
  UploadInstance,
  UploadProgressEvent,
  UploadProps,
  UploadRawFile,
  UploadRequestOptions,
  UploadStatus,
  UploadUserFile,
} from './types'
export { genFileId } from './use-list'
