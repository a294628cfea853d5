import { createHash } from 'node:crypto'

/** The same in every kit, so that a design keeps its symbols when the kit is made anew. */
export const idOf = (name: string): string =>
  createHash('sha1')
    .update(`Mortise kit: ${name}`)
    .digest('hex')
    .replace(/^(.{8})(.{4}).(.{3}).(.{3})(.{12}).*/, '$1-$2-5$3-8$4-$5')
    .toUpperCase()

export const markerOf = (name: string): string =>
  `mortise:${name.toLowerCase().replaceAll(' ', '-')}`
