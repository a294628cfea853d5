import { existsSync, readFileSync } from 'node:fs'
import { manifestsWith, repositoryUrl } from '../repository/manifests'
import { formatted, writeAll } from '../write'
import { bundleFiles } from './bundles'
import { schemaFiles } from './definition-schema'
import { libraryFiles } from './design-library'
import { GUIDE, withDifferences } from './differences'
import { docFiles } from './snippets'

/** The derived files that are out of date, with the text that they should have. */
export async function staleFiles(): Promise<Record<string, string>> {
  const stale: Record<string, string> = {}
  const [bundles, docs, url] = [bundleFiles(), docFiles(), repositoryUrl()]
  for (const [path, text] of Object.entries({
    ...bundles,
    ...(url ? manifestsWith(url, bundles) : {}),
    ...docs,
    [GUIDE]: withDifferences(docs[GUIDE]),
    ...schemaFiles(),
    ...libraryFiles(),
  })) {
    const wanted = await formatted(path, text)
    if (!existsSync(path) || readFileSync(path, 'utf8') !== wanted) stale[path] = wanted
  }
  return stale
}

export async function sync(): Promise<string> {
  const stale = await staleFiles()
  await writeAll(stale)
  return `updated ${Object.keys(stale).join(', ') || 'nothing else'}`
}
