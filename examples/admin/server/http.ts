import type { IncomingMessage } from 'node:http'
import { validate, type Rules } from '@mortise/validator'
import { PHOTO_BYTES, type Page } from '../shared/model.js'

export interface Call {
  /** The last part of a path such as `/products/7`. */
  id: string
  query: URLSearchParams
  request: IncomingMessage
  /** Picks the text in the caller's language. */
  say(english: string, chinese: string): string
}

/** Handlers by method and path. Each gives a value to send as JSON, or a whole `Response`. */
export type Routes = Record<string, (call: Call) => unknown>

/** Ends a request. `errors` has messages by field, as a form's `setErrors` takes them. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    readonly errors: Record<string, string | undefined>,
  ) {
    super(`Refused with ${status}`)
  }
}

export async function readBody({ request, say }: Call): Promise<Response> {
  const chunks: Buffer[] = []
  let size = 0
  for await (const chunk of request.iterator({ destroyOnReturn: false })) {
    size += chunk.length
    if (size > 2 * PHOTO_BYTES)
      throw new Refusal(413, { '': say('The request is too large', '请求过大') })
    chunks.push(chunk)
  }
  const headers = { 'content-type': request.headers['content-type'] ?? '' }
  return new Response(Buffer.concat(chunks), { headers })
}

export async function readValid<Values>(call: Call, rules: Rules): Promise<Values> {
  const values = await (await readBody(call)).json().catch(() => null)
  if (!values || typeof values !== 'object')
    throw new Refusal(400, { '': call.say('Send a JSON object', '请发送 JSON 对象') })
  const { valid, errors } = await validate(values, rules)
  if (!valid) throw new Refusal(422, errors)
  return values
}

/** Sorts by `sort` and `order`, then cuts out the `page` of this `size`. */
export function pageOf<Row extends object>(rows: Row[], query: URLSearchParams): Page<Row> {
  const sort = query.get('sort') as keyof Row | null
  const sign = query.get('order') === 'descending' ? -1 : 1
  const compare = (a: unknown, b: unknown): number =>
    typeof a === 'number' ? a - Number(b) : String(a).localeCompare(String(b))
  const sorted = sort ? rows.toSorted((a, b) => sign * compare(a[sort], b[sort])) : rows
  const size = Math.min(Math.max(Number(query.get('size')) || 10, 1), 100)
  const start = (Math.max(Number(query.get('page')) || 1, 1) - 1) * size
  return { rows: sorted.slice(start, start + size), total: rows.length }
}
