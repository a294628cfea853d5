import type { Look } from '@mortise/design'

/** One way that a component looks. */
export interface Variant {
  look: Look
  /** A PNG of the component alone, in base64. */
  screenshot: string
  /** The route or the story where it was seen. */
  route: string
  /** Those of its props there that JSON can hold. */
  props?: Record<string, unknown>
}

export interface SourceFile {
  /** Relative to the project, with forward slashes. */
  path: string
  /** In base64. */
  content: string
}

/** A component's own file, and all that it needs. */
export interface Source {
  files: SourceFile[]
  /** The packages that they import, with their ranges. */
  dependencies: Record<string, string>
  /** What an app must still provide, such as a store or a router, as sentences. */
  needs: string[]
}

export interface HarvestedComponent {
  project: string
  name: string
  /** Of its file, relative to the project. Absent for a component of an installed library. */
  path?: string
  source?: Source
  variants: Variant[]
}
