import { mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

/** Makes the folder for clones, apps and the registry. One that is given is kept, for a look. */
export default function globalSetup(): (() => void) | undefined {
  if (process.env.MORTISE_SCRATCH) return
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'mortise-')))
  process.env.MORTISE_SCRATCH = folder
  return () => rmSync(folder, { recursive: true, force: true })
}
