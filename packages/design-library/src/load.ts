import { createReadStream } from 'node:fs'
import { DesignError, parseJson } from '@mortise/design'
import { checkLibrary } from './check'
import { mortise } from './mortise'
import type { Library } from './types'

const MOST_BYTES = 20_000_000

const isAddress = (place: string): boolean => /^https?:\/\//i.test(place)

async function open(place: string): Promise<AsyncIterable<Uint8Array>> {
  if (!isAddress(place)) return createReadStream(place)
  const response = await fetch(place, { signal: AbortSignal.timeout(20_000) })
  if (!response.ok) throw new Error(`the server answered ${response.status}`)
  return response.body as unknown as AsyncIterable<Uint8Array>
}

async function read(place: string): Promise<Buffer> {
  const chunks: Uint8Array[] = []
  let size = 0
  try {
    for await (const chunk of await open(place)) {
      if ((size += chunk.length) > MOST_BYTES)
        throw new Error(`it is larger than ${MOST_BYTES / 1e6} MB`)
      chunks.push(chunk)
    }
  } catch (error) {
    const { code, message, cause } = error as NodeJS.ErrnoException
    const reason =
      code === 'ENOENT' ? 'there is no such file' : ((cause as Error)?.message ?? message)
    throw new DesignError(`The library ${place} cannot be read: ${reason}`)
  }
  return Buffer.concat(chunks)
}

/** Where `npm start` serves it. */
const STORYBOOK = 'http://localhost:6006/'

/**
 * From a file or an http address. With neither, Mortise's own. Relative links start from `docs`,
 * or else from the library's own address.
 */
export async function loadLibrary(place?: string, docs?: string): Promise<Library> {
  if (docs && !(isAddress(docs) && URL.canParse(docs)))
    throw new DesignError(`The docs must be at an http or https address, and "${docs}" is none`)
  const library =
    place === undefined ? mortise : checkLibrary(parseJson(await read(place), place), place)
  const base = docs?.replace(/(?<!\/|\.html)$/, '/') ?? place ?? STORYBOOK
  if (!isAddress(base)) return library
  const entries = library.entries.map((entry) => ({
    ...entry,
    docs: entry.docs && new URL(entry.docs, base).href,
  }))
  return { ...library, entries }
}
