import type { Variant } from './types'

export const MAX_VARIANTS = 8
export const ENDPOINT = '/__mortise-harvest'

/** What a page says of a component's code. Node checks each path against Vite's module graph. */
export interface Claim {
  name: string
  file?: string
  /** The ids of the page's global styles, in order. */
  styles: string[]
}

export interface Sighting extends Claim {
  /** The same for variants that differ in their words alone. */
  signature: string
  variant: Variant
}

export const keyOf = ({ file, name }: Pick<Claim, 'file' | 'name'>): string => `${file}\n${name}`
