import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { buildSync } from 'esbuild'
import sirv from 'sirv'
import { serve, type Served } from '../support/serve'

let probe: string | undefined

const buildProbe = (): string =>
  buildSync({
    entryPoints: ['tests/flows/page/probe.ts'],
    bundle: true,
    write: false,
    // The clock asks for these only in Node.
    external: ['timers', 'timers/promises', 'util'],
  }).outputFiles[0].text

/** Serves a folder with the probe at the head of each page, which works the same in every engine. */
export function serveProbed(folder: string): Promise<Served> {
  const files = sirv(folder, { maxAge: 3600 })
  return serve((request, response) => {
    const { pathname } = new URL(request.url!, 'http://127.0.0.1')
    const send = (type: string, text: string) =>
      response.writeHead(200, { 'content-type': `text/${type}; charset=utf-8` }).end(text)

    if (pathname === '/probe.js') return send('javascript', (probe ??= buildProbe()))
    if (!pathname.endsWith('.html')) return files(request, response)
    const html = readFileSync(join(folder, pathname), 'utf8')
    send('html', html.replace('<script', '<script src="/probe.js"></script>$&'))
  })
}
