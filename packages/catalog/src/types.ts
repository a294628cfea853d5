import type { Look } from '@mortise/design'
import type { HarvestedComponent } from '@mortise/harvest'

/** A stored component, without its files and pictures. */
export interface Entry {
  id: string
  name: string
  project: string
  /** Absent for a component of an installed library. */
  path?: string
}

export interface Match extends Entry {
  /** From 0 to 1. */
  score: number
  /** The score is high enough to be worth a look. */
  isClose: boolean
  reason: string
  /** The variant that is most alike. */
  variant: number
}

export interface Duplicate {
  a: Entry
  b: Entry
  score: number
}

export interface Search {
  /** Words that its name, project or path must hold. */
  text?: string
  project?: string
  offset?: number
  limit?: number
}

export interface Found {
  entries: Entry[]
  total: number
  projects: string[]
}

/** A database, or a server in front of one. */
export interface Catalog {
  /** Adds a component, or updates the one with its project, path and name. */
  put(component: HarvestedComponent): Promise<void>
  get(id: string): Promise<HarvestedComponent | undefined>
  search(search: Search): Promise<Found>
  /** The best first. */
  rank(look: Look, limit?: number): Promise<Match[]>
  /** Between projects. */
  duplicates(): Promise<Duplicate[]>
  close(): Promise<void>
}
