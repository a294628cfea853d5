import type { Plugin, ViteDevServer } from 'vite'
import { receive, Refusal } from './endpoint'
import { createPacker, type Packer } from './pack/packer'
import { browserScript, listing, messageOf, projectName } from './project'
import { ENDPOINT, keyOf, MAX_VARIANTS, withoutSecrets, type Sighting } from './sighting'
import type { PluginOptions } from './types'

/** Gives a function that passes a sighting on, and says whether the catalogue has it now. */
function forwarder(server: ViteDevServer, packer: Packer, options: PluginOptions) {
  const { catalog = 'http://127.0.0.1:6116', token } = options
  const sent = new Map<string, Set<string>>()
  const listed = new Set<string>()
  const said = new Set<string>()
  const warnOnce = (line: string) => {
    if (!said.has(line)) server.config.logger.warn(`[harvest] ${line}`)
    said.add(line)
  }
  server.watcher.on('change', () => sent.clear())

  return async (sighting: Sighting): Promise<boolean> => {
    const { name, signature, variant } = sighting
    const known = sent.get(keyOf(sighting)) ?? new Set()
    if (known.has(signature) || known.size >= MAX_VARIANTS) return true
    const { problem, secrets, ...code } = await packer.pack(sighting)
    if (problem) warnOnce(problem)
    const project = options.project ?? projectName(packer.root())
    const component = { project, name, ...code, variants: [withoutSecrets(variant, secrets)] }
    const response = await fetch(`${catalog.replace(/\/$/, '')}/api/components`, {
      method: 'POST',
      headers: {
        'content-type': 'application/json',
        ...(token && { authorization: `Bearer ${token}` }),
      },
      body: JSON.stringify(component),
      signal: AbortSignal.timeout(30_000),
    }).catch(() => undefined)
    if (!response) {
      warnOnce(`No catalogue is running at ${catalog}. Start one with "mortise-catalog serve".`)
      return false
    }
    const answer = await response.text()
    if (!response.ok) {
      warnOnce(`The catalogue answered ${response.status}: ${answer.slice(0, 200)}`)
      // Sending the same component again would not help with these.
      return [400, 413].includes(response.status)
    }
    if (!known.size) server.config.logger.info(`[harvest] ${listing(component, listed)}`)
    sent.set(keyOf(sighting), known.add(signature))
    return true
  }
}

/** Sends the components that a developer sees to the catalogue. It does nothing in a build. */
export function harvestPlugin(options: PluginOptions = {}): Plugin[] {
  const packer = createPacker()
  const collector: Plugin = {
    name: 'mortise:harvest',
    apply: 'serve',
    transformIndexHtml: () => [
      { tag: 'script', attrs: { src: `${ENDPOINT}/client.js`, defer: true }, injectTo: 'body' },
    ],
    configureServer(server) {
      const forward = forwarder(server, packer, options)
      const { allowedHosts, host } = server.config.server
      const hosts = [allowedHosts, host].flat().filter((each) => typeof each === 'string')
      server.middlewares.use(ENDPOINT, async (request, response) => {
        try {
          if (request.url === '/client.js') {
            const script = browserScript('client')
            response.writeHead(200, { 'content-type': 'text/javascript' }).end(script)
          } else
            response.writeHead((await forward(await receive(request, hosts))) ? 204 : 202).end()
        } catch (error) {
          const status = error instanceof Refusal ? error.status : 500
          response.writeHead(status, { 'content-type': 'text/plain' }).end(messageOf(error))
        }
      })
    },
  }
  return [collector, packer.plugin]
}
