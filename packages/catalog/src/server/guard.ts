import { createHash, timingSafeEqual } from 'node:crypto'
import type { IncomingMessage } from 'node:http'
import { refuse } from '../errors'

export const COOKIE = 'mortise-catalog'

export const isLoopback = (host: string): boolean =>
  /^(localhost|127(\.\d{1,3}){3}|\[?::1\]?)$/i.test(host)

const digest = (text: string): Buffer => createHash('sha256').update(text).digest()
export const isToken = (given: string | null | undefined, token: string): boolean =>
  timingSafeEqual(digest(given ?? ''), digest(token))

export function guard({ headers, method }: IncomingMessage, token: string | undefined): void {
  if (token) {
    const cookie = new RegExp(`(?:^|; )${COOKIE}=([^;]*)`).exec(headers.cookie ?? '')?.[1]
    const isKnown =
      isToken(headers.authorization, `Bearer ${token}`) ||
      isToken(cookie, encodeURIComponent(token))
    if (!isKnown)
      refuse('This catalogue needs its token. In a browser, add ?token=… to the address', 401)
    // Another site can point a name of its own at this machine.
  } else if (!isLoopback(headers.host?.replace(/:\d+$/, '') ?? '')) {
    refuse('With no token, this catalogue answers to localhost only', 403)
  }
  const isOwn =
    (headers.origin ?? `http://${headers.host}`).replace(/^https?:\/\//, '') === headers.host
  // Behind a proxy the host differs, and the browser's own word decides.
  const site = headers['sec-fetch-site']
  if (method !== 'GET' && (site ? site !== 'same-origin' : !isOwn))
    refuse('Another origin may not write to this catalogue', 403)
}
