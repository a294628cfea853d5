/** One reading of a JSON Schema. */
export interface Reader {
  root: unknown
  /** In draft-07, a `$ref` hides the keywords beside it. */
  draft7: boolean
  report(at: string, reason: string): void
  /** References can multiply a small schema without end. */
  budget: number
}
