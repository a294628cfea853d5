import { readFileSync, statSync } from 'node:fs'
import { DESIGN_LIMITS, DesignError, megabytes, refuse } from './limits'
import { readDesign } from './read'
import type { Design } from './types'

/** As `readDesign`. An error names the file, and one that is too large is not even read. */
export function readDesignFile(path: string): Design {
  try {
    const stats = statSync(path, { throwIfNoEntry: false }) ?? refuse('There is no such file')
    if (stats.isDirectory()) refuse('It is a folder')
    if (stats.size > DESIGN_LIMITS.bytes)
      refuse(`It is larger than ${megabytes(DESIGN_LIMITS.bytes)}`)
    return readDesign(readFileSync(path))
  } catch (error) {
    throw new DesignError(`${path}: ${(error as Error).message}`, { cause: error })
  }
}
