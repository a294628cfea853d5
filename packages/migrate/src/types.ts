/**
 * - `edit`: it no longer works, and needs an edit by hand.
 * - `check`: it moved and runs, but looks or acts otherwise, or could not be read.
 * - `kept`: it stays Element's, and works as before.
 */
export type FindingKind = 'edit' | 'check' | 'kept'

export interface Finding {
  /** From the app's folder, with `/`. */
  file: string
  line: number
  kind: FindingKind
  subject: string
  advice: string
}

export interface Report {
  /** The files that the move changes or adds. */
  changed: string[]
  isWritten: boolean
  tags: { moved: number; kept: number }
  /** Files with a form or a form item, and how many of them have no finding of the kind `edit`. */
  formFiles: { total: number; withNoEdit: number }
  findings: Finding[]
}

export interface MigrateOptions {
  /** Without it, no file is touched. */
  write?: boolean
  /** Writes even where git could not bring the files back. */
  force?: boolean
  onProgress?(done: number, total: number): void
}
