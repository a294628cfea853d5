import type { RemoteSource } from './types'

const HASH = /^sha(256|384|512)-[\w+/=-]{43,}$/
const ENDINGS = ['.ts', '.js', '/index.ts', '/index.js']

export interface Fetched {
  /** After any redirects. */
  url: string
  text: string
}

class Missing extends Error {}

/** Gets the files of one remote component, and nothing from an origin that the app has not named. */
export class Fetcher {
  readonly src: string
  readonly #hashes?: Map<string, string>

  constructor(
    { src, integrity }: RemoteSource,
    private readonly origins: readonly string[],
  ) {
    this.src = new URL(src, document.baseURI).href
    if (integrity == null) return
    const given = Object.entries(
      typeof integrity === 'string' ? { [this.src]: integrity } : integrity,
    )
    // A browser passes over a hash that it cannot read, and loads the file unchecked.
    const bad = given.find(
      ([, hashes]) =>
        !`${hashes}`
          .trim()
          .split(/\s+/)
          .every((hash) => HASH.test(hash)),
    )
    if (bad) throw new Error(`"${bad[1]}" is no integrity hash, such as sha384-…`)
    this.#hashes = new Map(given.map(([url, hash]) => [new URL(url, this.src).href, hash]))
  }

  #check(url: string): void {
    const { origin, protocol } = new URL(url)
    if (!/^https?:$/.test(protocol)) throw new Error(`a ${protocol} address is never loaded`)
    if (origin !== location.origin && !this.origins.includes(origin))
      throw new Error(`${origin} is not among the origins given to configureRemote`)
  }

  async #get(url: string, signal?: AbortSignal): Promise<Fetched> {
    this.#check(url)
    const integrity = this.#hashes?.get(url)
    if (this.#hashes && !integrity) throw new Missing(`${url} has no integrity hash`)
    // With no other origin to go to, a redirect that leaves is not even followed.
    const mode = this.origins.length ? 'cors' : 'same-origin'
    const response = await fetch(url, { integrity, mode, signal, cache: 'no-cache' }).catch(
      (cause) => {
        const or = integrity ? ', or differs from its integrity hash' : ''
        throw new Error(`${url} cannot be reached, or redirects to another origin${or}`, { cause })
      },
    )
    this.#check(response.url)
    if (!response.ok)
      throw new (response.status === 404 ? Missing : Error)(`${url} answered ${response.status}`)
    const text = await response.text()
    // Many servers answer any address with the app's page.
    if (/^\s*<(!doctype|html)/i.test(text)) throw new Missing(`${url} answered with a web page`)
    return { url: response.url, text }
  }

  /** An import with no ending is tried as a bundler would try it. */
  async get(url: string, signal?: AbortSignal): Promise<Fetched> {
    const isWhole = url === this.src || /\.(vue|m?[jt]s|css|json)$|\?/.test(url)
    const [first, ...others] = isWhole ? [url] : [...ENDINGS.map((ending) => url + ending), url]
    return others.reduce(
      (tried, next) =>
        tried.catch((error) =>
          error instanceof Missing ? this.#get(next, signal) : Promise.reject(error),
        ),
      this.#get(first, signal),
    )
  }
}

export type Get = (url: string) => Promise<Fetched>
