import type { IncomingMessage } from 'node:http'
import { isIP } from 'node:net'
import type { Sighting } from './sighting'

const MAX_BYTES = 16 * 2 ** 20

export class Refusal extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message)
  }
}

/** A name that someone else controls can be pointed at this machine. An address cannot. */
function isOwnHost(host: string, allowed: string[]): boolean {
  const name = host.replace(/:\d+$/, '').replace(/^\[|\]$/g, '')
  const isListed = (each: string) => each === name || (each.startsWith('.') && name.endsWith(each))
  return !!isIP(name) || ['localhost', '.localhost', ...allowed].some(isListed)
}

const isText = (value: unknown): value is string => typeof value === 'string'

function isSighting(value: Partial<Sighting> | null): value is Sighting {
  const { name, file = '', signature, styles, variant } = value ?? {}
  return (
    [name, file, signature, variant?.route, variant?.screenshot].every(isText) &&
    Array.isArray(styles) &&
    styles.every(isText) &&
    Array.isArray(variant?.look?.leaves)
  )
}

/** Reads what the app's own page sent, and refuses all else. */
export async function receive(request: IncomingMessage, hosts: string[]): Promise<Sighting> {
  const { origin, host = String(request.headers[':authority']) } = request.headers
  if (!isOwnHost(host, hosts)) throw new Refusal(403, 'This host is not allowed.')
  if (origin !== `http://${host}` && origin !== `https://${host}`)
    throw new Refusal(403, "Only the app's own page may send components.")
  if (request.method !== 'POST') throw new Refusal(405, 'Send a POST.')
  const tooLarge = new Refusal(413, 'A component is over the limit of 16 MB.')
  if (Number(request.headers['content-length']) > MAX_BYTES) throw tooLarge
  const chunks: Buffer[] = []
  let size = 0
  for await (const chunk of request) {
    if ((size += chunk.length) > MAX_BYTES) throw tooLarge
    chunks.push(chunk)
  }
  try {
    const body = JSON.parse(Buffer.concat(chunks).toString())
    if (isSighting(body)) return body
  } catch {
    // Refused below, as is JSON of another shape.
  }
  throw new Refusal(400, 'The body is no component.')
}
