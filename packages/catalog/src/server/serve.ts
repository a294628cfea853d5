import { once } from 'node:events'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { basename } from 'node:path'
import { promisify } from 'node:util'
import { gzip } from 'node:zlib'
import { DesignError, readDesignFile } from '@mortise/design'
import { loadLibrary } from '@mortise/design-library'
import { refuse, Refusal } from '../errors'
import { openLocal } from '../local'
import { COOKIE, guard, isLoopback, isToken } from './guard'
import { answer, json, type Answer, type Site } from './routes'

export interface ServeOptions {
  /** A SQLite file, or a `mysql://` address. */
  db: string
  /** By default, 127.0.0.1. Any host that is not loopback needs a token. */
  host?: string
  /** By default, 6116. 0 takes a free one. */
  port?: number
  token?: string
  /** A design file that the page opens with. */
  design?: string
  /** The file or address of a library whose components are marked in a design. By default, Mortise. */
  library?: string
}

export interface RunningServer {
  url: string
  close(): Promise<void>
}

const LEAST_TOKEN = 16
const HEADERS = {
  'content-security-policy':
    "default-src 'self'; img-src 'self' blob: data:; base-uri 'none'; frame-ancestors 'none'",
  'cross-origin-resource-policy': 'same-origin',
  'x-content-type-options': 'nosniff',
  'referrer-policy': 'same-origin',
  'cache-control': 'no-cache',
}

async function send(
  response: ServerResponse,
  status: number,
  { type, body }: Answer,
): Promise<void> {
  const isText = type !== 'image/png'
  const zips =
    isText && body.length > 10_000 && /\bgzip\b/.test(`${response.req.headers['accept-encoding']}`)
  response.writeHead(status, {
    ...HEADERS,
    'content-type': isText ? `${type}; charset=utf-8` : type,
    ...(zips && { 'content-encoding': 'gzip' }),
  })
  response.end(zips ? await promisify(gzip)(body, { level: 1 }) : body)
}

async function handle(
  request: IncomingMessage,
  response: ServerResponse,
  site: Site,
  token?: string,
): Promise<void> {
  try {
    const url = new URL(`http://catalog${request.url}`)
    // Into a cookie, and out of the address bar.
    if (token && url.pathname === '/' && isToken(url.searchParams.get('token'), token)) {
      const cookie = `${COOKIE}=${encodeURIComponent(token)}; HttpOnly; SameSite=Lax`
      return void response.writeHead(303, { location: './', 'set-cookie': cookie }).end()
    }
    guard(request, token)
    await send(response, 200, await answer(request, url, site))
  } catch (error) {
    const isExpected = error instanceof Refusal || error instanceof DesignError
    if (!isExpected && !request.errored) console.error(error)
    const message = isExpected ? error.message : 'The catalogue failed. Its log says why'
    await send(
      response,
      isExpected ? ((error as Refusal).status ?? 400) : 500,
      json({ error: message }),
    )
  }
}

export async function serveCatalog(options: ServeOptions): Promise<RunningServer> {
  const { host = '127.0.0.1', port = 6116, token, design } = options
  if (!token && !isLoopback(host))
    refuse(
      `Others can reach ${host || 'every address'}, so it needs --token or MORTISE_CATALOG_TOKEN`,
    )
  if (token && token.length < LEAST_TOKEN)
    refuse(`A token needs at least ${LEAST_TOKEN} characters`)

  const sample = design ? { name: basename(design), design: readDesignFile(design) } : undefined
  const library = await loadLibrary(options.library)
  const catalog = await openLocal(options.db, true)
  const server = createServer(
    (request, response) => void handle(request, response, { catalog, library, sample }, token),
  )
  try {
    await once(server.listen(port, host), 'listening')
  } catch (error) {
    await catalog.close()
    const isTaken = (error as NodeJS.ErrnoException).code === 'EADDRINUSE'
    refuse(isTaken ? `Port ${port} is in use. Give another with --port` : (error as Error).message)
  }
  return {
    url: `http://${host.includes(':') ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`,
    async close() {
      server.close()
      server.closeAllConnections()
      await catalog.close()
    },
  }
}
