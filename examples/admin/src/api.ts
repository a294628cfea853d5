import { ref } from 'vue'
import { language, t } from './settings'

/** Who is signed in: `null` for nobody, and `undefined` until the server has said. */
export const user = ref<string | null>()

export class ApiError extends Error {
  /** Messages by field, as `setErrors` takes them. The whole request's is under `''`. */
  constructor(readonly errors: Record<string, string>) {
    super(Object.values(errors)[0])
  }
}

interface Options {
  /** A list repeats its name, and a blank is left out. */
  query?: object
  body?: object
  signal?: AbortSignal
}

export async function api<Answer>(
  method: 'GET' | 'POST' | 'PUT' | 'DELETE',
  path: string,
  { query = {}, body, signal }: Options = {},
): Promise<Answer> {
  const pairs = Object.entries(query).flatMap(([name, values]) =>
    [values ?? []].flat().map((value) => [name, String(value)]),
  )
  const response = await fetch(`/api${path}?${new URLSearchParams(pairs)}`, {
    method,
    signal,
    headers: { 'accept-language': language.value, 'content-type': 'application/json' },
    body: JSON.stringify(body),
  }).catch(() => undefined)
  const answer = await response?.json().catch(() => undefined)
  if (response?.ok && answer !== undefined) return answer
  if (response?.status === 401) user.value = null
  throw new ApiError(answer?.errors ?? { '': t.value.noAnswer })
}

/** What a form shows for a failed request. Any other error is a bug, and is thrown on. */
export function errorsOf(error: unknown): Record<string, string> {
  if (error instanceof ApiError) return error.errors
  throw error
}

export const messageOf = (error: unknown): string => Object.values(errorsOf(error))[0]
