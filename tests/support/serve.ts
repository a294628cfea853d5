import { once } from 'node:events'
import { createServer, type RequestListener } from 'node:http'
import type { AddressInfo } from 'node:net'
import sirv from 'sirv'

export interface Served {
  url: string
  close(): void
}

/** Serves a folder, or a handler, on a free loopback port. */
export async function serve(source: string | RequestListener): Promise<Served> {
  const handler = typeof source === 'string' ? sirv(source, { dev: true }) : source
  const server = createServer((request, response) => {
    if (request.url === '/favicon.ico') response.writeHead(204).end()
    else handler(request, response)
  }).listen(0, '127.0.0.1')
  await once(server, 'listening')
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close() {
      server.close()
      server.closeAllConnections()
    },
  }
}

export async function freePort(): Promise<number> {
  const { url, close } = await serve(() => {})
  close()
  return Number(new URL(url).port)
}
