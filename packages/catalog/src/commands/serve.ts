import { spawn } from 'node:child_process'
import { serveCatalog } from '../server/serve'
import { FLAG, TEXT, toCount, type Command } from './command'

/** Where there is no desktop, the printed address has to do. */
function openInBrowser(url: string): void {
  const opener = { darwin: 'open', win32: 'explorer' }[process.platform as string] ?? 'xdg-open'
  spawn(opener, [url], { stdio: 'ignore', detached: true })
    .on('error', () => {})
    .unref()
}

export const serve: Command = {
  usage: `serve [--port 6116] [--host 127.0.0.1] [--design FILE] [--library FILE] [--no-open]
    Serves the page, and takes what the Vite plugin harvests. Off loopback it needs --token.`,
  options: { port: TEXT, host: TEXT, design: TEXT, library: TEXT, 'no-open': FLAG },
  async run({ options, has, print }) {
    const { db, host, design, library, token = process.env.MORTISE_CATALOG_TOKEN } = options
    const { url, close } = await serveCatalog({
      db,
      host,
      design,
      library,
      token,
      port: toCount(options.port, '--port'),
    })
    print({ url }, [`The catalogue is at ${url}${token ? '/?token=…' : ''}`])
    if (!has('no-open') && !token && process.stdout.isTTY) openInBrowser(url)
    for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, close)
  },
}
