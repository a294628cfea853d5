import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { format, resolveConfig } from 'prettier'

/** A name's length decides where lines wrap, so generated text goes through Prettier. */
export async function formatted(path: string, text: string): Promise<string> {
  return format(text, { ...(await resolveConfig(path)), filepath: path })
}

/** Formats every file before writing any, so that a fault leaves nothing half done. */
export async function writeAll(files: Record<string, string>): Promise<void> {
  const ready = await Promise.all(
    Object.entries(files).map(async ([path, text]) => [path, await formatted(path, text)]),
  )
  for (const [path, text] of ready) {
    mkdirSync(dirname(path), { recursive: true })
    writeFileSync(path, text)
  }
}
