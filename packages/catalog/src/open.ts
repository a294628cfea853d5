import { openLocal } from './local'
import { openRemote } from './remote'
import type { Catalog } from './types'

export interface OpenOptions {
  /** Makes the SQLite file if there is none. */
  create?: boolean
  /** For a server that demands one. By default, `MORTISE_CATALOG_TOKEN`. */
  token?: string
}

export const isServer = (place: string): boolean => /^https?:\/\//.test(place)

/** `place` is a SQLite file, a `mysql://` address, or the address of a catalogue's server. */
export async function openCatalog(place: string, options: OpenOptions = {}): Promise<Catalog> {
  const { create = false, token = process.env.MORTISE_CATALOG_TOKEN } = options
  return isServer(place) ? openRemote(place, token) : openLocal(place, create)
}
