import { getPath, isRecord } from '@mortise/validator/values'
import { pathFrom } from './conditions'
import { isUnanswered } from './data'
import type { ConfigRequest, RequestFunction } from './types'

const PLACEHOLDER = /\{([^{}]+)\}/g

export const placeholdersOf = (url: string): string[] =>
  [...url.matchAll(PLACEHOLDER)].map((match) => match[1])

/** An address with other fields' values in it. Nothing, while one of them is blank. */
export function fillUrl(url: string, values: unknown, own: readonly string[]): string | undefined {
  let complete = true
  const filled = url.replace(PLACEHOLDER, (_, field: string) => {
    const value = getPath(values, pathFrom(field, own))
    const text = isRecord(value) ? JSON.stringify(value) : `${value}`
    // Dots alone survive encoding, and would lead to another path.
    if (isUnanswered(value) || /^\.\.?$/.test(text)) complete = false
    return new URLSearchParams({ '': text }).toString().slice(1).replaceAll('+', '%20')
  })
  return complete ? filled : undefined
}

/** Named so that it counts as a fault, where a plain Error would show as the field's message. */
class RequestError extends Error {
  override readonly name = 'RequestError'
}

/** Resolves `true`, `false` or a message. An answer that says none of these is no pass. */
export async function askRemote(
  request: RequestFunction,
  details: ConfigRequest,
): Promise<boolean | string> {
  let answer: unknown
  try {
    answer = await request(details)
  } catch (cause) {
    throw new RequestError(`[Mortise] The request to ${details.url} failed`, { cause })
  }
  const { valid, message } = isRecord(answer) ? answer : { valid: answer, message: undefined }
  if (typeof valid !== 'boolean')
    throw new RequestError(`[Mortise] ${details.url} must answer { "valid": true or false }`)
  return valid || (typeof message === 'string' && message) || false
}
