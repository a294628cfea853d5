import type { Size } from '@mortise/utils'

export type UploadStatus = 'ready' | 'uploading' | 'success' | 'fail'

export interface UploadRawFile extends File {
  uid: number
}

/** An entry of the list. One that is already stored needs only a name. */
export interface UploadUserFile {
  name: string
  url?: string
  uid?: number
  status?: UploadStatus
  size?: number
  type?: string
  percentage?: number
  /** The file itself, if it was picked here. */
  raw?: UploadRawFile
  /** What the server answered. */
  response?: unknown
  /** Why it failed, in the app's words. */
  error?: string
}

export type UploadFile = UploadUserFile & { uid: number; status: UploadStatus }
export type UploadFiles = UploadFile[]
export type UploadData = Record<string, unknown>
export type UploadProgressEvent = Partial<ProgressEvent> & { percent: number }

/** A failed request has the answer's text as its message. */
export type UploadError = Error & { status?: number; response?: unknown }

export interface UploadRequestOptions {
  action: string
  method: string
  /** The name of the file's part in the request. */
  filename: string
  file: UploadRawFile
  data: UploadData
  headers: Headers | Record<string, string | number | null | undefined>
  withCredentials: boolean
  /** Aborted on remove, reset and unmount. */
  signal: AbortSignal
  onProgress(event: UploadProgressEvent): void
  onSuccess(response?: unknown): void
  onError(error?: unknown): void
}

/** Its parameters compare as a method's do, so a handler may name the type of its own response. */
type Hook<Args extends unknown[]> = { call(...args: Args): unknown }['call']

export interface UploadProps {
  /** The files. Cleared, it is `[]`. */
  modelValue?: UploadUserFile[] | null
  /** The files, as `v-model:file-list`. Bound one way, it is the list to start from. */
  fileList?: UploadUserFile[]
  /** The address to send each file to. With neither this nor `http-request`, files are only held. */
  action?: string
  /** The request's method. */
  method?: string
  /** The request's headers. */
  headers?: UploadRequestOptions['headers']
  /** Further parts of the request, or a function that gives or resolves them for a file. */
  data?: UploadData | ((file: UploadRawFile) => UploadData | Promise<UploadData>)
  /** The file's part in the request, `file` when absent. Also what a native form posts under. */
  name?: string
  /** Sends cookies to another origin. */
  withCredentials?: boolean
  /** Sends a file in your own way. Return a promise, or call `onSuccess` or `onError`. */
  httpRequest?: (options: UploadRequestOptions) => unknown
  /** When false, files wait for the `submit` method. */
  autoUpload?: boolean
  /** Several files can be chosen at once. */
  multiple?: boolean
  /** Extensions and media types, such as `.pdf,image/*`. */
  accept?: string
  /** The most bytes that one file may have. */
  maxSize?: number | string
  /** The most files that the list may hold. */
  limit?: number | string
  /** Shows a drop zone. */
  drag?: boolean
  /** Rows, rows with a thumbnail, or picture cards. */
  listType?: 'text' | 'picture' | 'picture-card'
  /** When false, only files that failed are listed. */
  showFileList?: boolean
  /** Return false or reject to drop the file, or give another file to send in its place. */
  beforeUpload?: (file: UploadRawFile) => unknown
  /** Return false or reject to keep the file. */
  beforeRemove?: (file: UploadFile, files: UploadFiles) => unknown
  /** Return false or a reason, or throw, to fail an upload that the server refused in its answer. */
  checkResponse?: Hook<[response: unknown, file: UploadFile]>
  /** A file was added, was uploaded or has failed. */
  onChange?: (file: UploadFile, files: UploadFiles) => unknown
  /** More of a file was sent. */
  onProgress?: (event: UploadProgressEvent, file: UploadFile, files: UploadFiles) => unknown
  /** A file was uploaded. */
  onSuccess?: Hook<[response: unknown, file: UploadFile, files: UploadFiles]>
  /** A file has failed. */
  onError?: (error: UploadError, file: UploadFile, files: UploadFiles) => unknown
  /** A file was removed. */
  onRemove?: (file: UploadFile, files: UploadFiles) => unknown
  /** A file's name or picture was pressed. */
  onPreview?: (file: UploadFile) => unknown
  /** These files would pass the `limit`, so none was added. */
  onExceed?: (picked: File[], files: UploadFiles) => unknown
  /** The files can be seen but not changed. */
  readonly?: boolean
  /** The id of the group. A form item gives one when absent. */
  id?: string
  /** Inherited from a form item, form or config when absent. */
  size?: Size
  /** Inherited from a form item, form or config when absent. */
  disabled?: boolean
  /** When false, edits and blurs start no check. */
  validateEvent?: boolean
}

export interface UploadInstance {
  /** Uploads the files that wait. Resolves the whole list once none is in flight. */
  submit(): Promise<UploadFiles>
  /** Stops one upload, or all. They stay in the list as failed. */
  abort(file?: UploadUserFile): void
  /** Empties the list, or drops the files in these states. */
  clearFiles(states?: UploadStatus[]): void
  /** Adds a file with no checks, to wait for `submit`. */
  handleStart(file: File): void
  /** Removes a file, as its button does. */
  handleRemove(file: UploadUserFile | File): Promise<void>
  focus(): void
}
