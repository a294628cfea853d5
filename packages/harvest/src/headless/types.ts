import type { Box } from '@mortise/design'
import type { Packed } from '../pack/packer'
import type { Claim, Sighting } from '../sighting'

export interface Driver {
  /** Waits until the page has not changed for so many milliseconds. */
  rest(quiet: number): Promise<void>
  /** Lists the page's components, and gives their number. */
  start(known: Record<string, string[]>): number
  /** Leaves the next new variant alone on the page. `clip` is in the page's coordinates. */
  next(): { sighting: Sighting; clip: Box; fits: boolean } | undefined
}

declare global {
  interface Window {
    mortiseHarvest: Driver
  }
}

export type ToHost = Claim
export type FromHost = { url: string } | { error: string } | { packed: Packed }
