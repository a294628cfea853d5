// A file is stored once, by its hash: most components of an app share its global styles and fonts.
import { createHash } from 'node:crypto'
import type { Source, SourceFile } from '@mortise/harvest'
import type { Kysely } from 'kysely'
import type { Tables } from './schema'

type Db = Kysely<Tables>

function withContents(source: Source, change: (content: string) => string): Source {
  const changed = (file: SourceFile): SourceFile => ({ ...file, content: change(file.content) })
  return { ...source, files: source.files.map(changed), plain: source.plain?.map(changed) }
}

/** `stored` is a source as JSON, with each file's hash in place of its content. */
export async function readSource(db: Db, component: string, stored: string): Promise<Source> {
  const rows = await db
    .selectFrom('mortise_uses')
    .innerJoin('mortise_files', 'hash', 'file')
    .select(['hash', 'content'])
    .where('component', '=', component)
    .execute()
  const contents = new Map(rows.map(({ hash, content }) => [hash, content]))
  return withContents(JSON.parse(stored), (hash) => contents.get(hash)!)
}

/** Gives what to store with the component. */
export async function writeSource(db: Db, component: string, source: Source): Promise<string> {
  const contents = new Map<string, string>()
  const stored = withContents(source, (content) => {
    const hash = createHash('sha256').update(content).digest('hex')
    contents.set(hash, content)
    return hash
  })
  const uses = db.selectFrom('mortise_uses').select('file')
  const isUsed = async (hash: string): Promise<boolean> =>
    !!(await uses.where('file', '=', hash).limit(1).executeTakeFirst())

  const before = new Set(
    (await uses.where('component', '=', component).execute()).map(({ file }) => file),
  )
  for (const [hash, content] of contents) {
    if (before.delete(hash)) continue
    if (!(await isUsed(hash)))
      await db.insertInto('mortise_files').values({ hash, content }).execute()
    await db.insertInto('mortise_uses').values({ component, file: hash }).execute()
  }
  for (const hash of before) {
    await db
      .deleteFrom('mortise_uses')
      .where('component', '=', component)
      .where('file', '=', hash)
      .execute()
    if (!(await isUsed(hash)))
      await db.deleteFrom('mortise_files').where('hash', '=', hash).execute()
  }
  return JSON.stringify(stored)
}
