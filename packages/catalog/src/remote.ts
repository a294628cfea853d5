import { refuse } from './errors'
import type { Catalog } from './types'

export function openRemote(address: string, token: string | undefined): Catalog {
  const base = address.replace(/\/?$/, '/')

  async function ask<T>(path: string, body?: unknown): Promise<T> {
    const response = await fetch(new URL(`api/${path}`, base), {
      method: body === undefined ? 'GET' : 'POST',
      headers: {
        'content-type': 'application/json',
        ...(token && { authorization: `Bearer ${token}` }),
      },
      body: JSON.stringify(body),
      redirect: 'error',
      signal: AbortSignal.timeout(120_000),
    }).catch(() => refuse(`No catalogue answers at ${address}`))
    const answer = await response.json().catch(() => refuse(`${address} is no catalogue`))
    return response.ok ? answer : refuse(`The catalogue at ${address} says: ${answer.error}`)
  }

  return {
    put: async (component) => void (await ask('components', component)),
    get: async (id) => (await ask<never>(`components/${encodeURIComponent(id)}`)) ?? undefined,
    search(search) {
      const given = Object.entries(search).filter(([, value]) => value !== undefined)
      return ask(`components?${new URLSearchParams(given)}`)
    },
    rank: (look, limit) => ask('match', { look, limit }),
    duplicates: () => ask('duplicates'),
    close: async () => {},
  }
}
