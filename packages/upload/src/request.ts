import type { UploadRequestOptions } from './types'

function parse(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return text
  }
}

function bodyOf({ data, filename, file }: UploadRequestOptions): FormData {
  const body = new FormData()
  for (const [key, value] of Object.entries(data)) {
    const parts = Array.isArray(value) ? value : [value]
    if (parts[0] instanceof Blob && typeof parts[1] === 'string')
      body.append(key, parts[0], parts[1])
    else for (const part of parts) if (part != null) body.append(key, part)
  }
  // Last, since some stores ignore what follows the file.
  body.append(filename, file, file.name)
  return body
}

/** `fetch` tells nothing of an upload's progress. */
export function post(options: UploadRequestOptions): XMLHttpRequest {
  const { method, action, headers, onProgress, onSuccess, onError } = options
  const request = new XMLHttpRequest()
  request.upload.onprogress = (event) =>
    onProgress(Object.assign(event, { percent: event.total && (event.loaded / event.total) * 100 }))
  request.onloadend = () => {
    const { status, responseText } = request
    const response = parse(responseText)
    if (status >= 200 && status < 300) return onSuccess(response)
    const message = responseText || `${method} ${action} failed with status ${status}`
    onError(Object.assign(new Error(message), { status, response }))
  }
  request.open(method.toUpperCase(), action)
  request.withCredentials = options.withCredentials
  for (const [key, value] of headers instanceof Headers ? headers : Object.entries(headers)) {
    // Only the browser knows the boundary that a multipart type must name.
    const isMultipart = /^content-type$/i.test(key) && /^multipart\//i.test(`${value}`)
    if (value != null && !isMultipart) request.setRequestHeader(key, `${value}`)
  }
  request.send(bodyOf(options))
  return request
}

/** One promise, whichever way the function answers. */
export const send = (
  request: (options: UploadRequestOptions) => unknown,
  options: Omit<UploadRequestOptions, 'onSuccess' | 'onError'>,
): Promise<unknown> =>
  new Promise((onSuccess, onError) => {
    const result = request({ ...options, onSuccess, onError }) as
      Partial<PromiseLike<unknown> & { abort(): void }> | undefined
    result?.then?.(onSuccess, onError)
    options.signal.addEventListener('abort', () => result?.abort?.())
  })
