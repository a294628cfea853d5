import { mkdirSync, writeFileSync } from 'node:fs'
import type { IncomingMessage } from 'node:http'
import { join } from 'node:path'
import { runServer } from 'verdaccio'
import { serve, type Served } from '../support/serve'

/** Outside the checkout, so that nothing resolves through the workspace. Set by the global setup. */
export const scratch = (...parts: string[]): string => join(process.env.MORTISE_SCRATCH!, ...parts)

/** A Verdaccio on loopback with no uplink. Each start sees what the earlier ones stored. */
export async function startRegistry(
  refuse: (request: IncomingMessage) => boolean = () => false,
): Promise<Served> {
  const config = scratch(`verdaccio-${process.pid}.yaml`)
  mkdirSync(scratch('storage'), { recursive: true })
  writeFileSync(
    config,
    JSON.stringify({
      storage: scratch('storage'),
      web: { enable: false },
      packages: { '**': { access: '$all', publish: '$all' } },
      log: { type: 'stdout', level: 'fatal' },
    }),
  )
  const verdaccio = await runServer(config)
  return serve((request, response) => {
    if (refuse(request)) response.writeHead(400).end('{"error":"interrupted"}')
    else verdaccio.emit('request', request, response)
  })
}

/** Our scope comes from the registry on loopback, and all else from the machine's own. */
export const npmrcFor = (url: string): string =>
  `@mortise:registry=${url}\n${url.slice(5)}/:_authToken=test\n`
