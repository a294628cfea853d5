import { createHash } from 'node:crypto'
import type { Look } from '@mortise/design'
import type { HarvestedComponent } from '@mortise/harvest'
import { sql, type Kysely } from 'kysely'
import { checkComponent } from '../check'
import type { Entry, Found, Search } from '../types'
import { readSource, writeSource } from './files'
import type { Tables } from './schema'
import { mergeVariants } from './variants'

type Db = Kysely<Tables>

const ENTRY = ['id', 'name', 'project', 'path'] as const
const entryOf = ({
  path,
  ...rest
}: Pick<Tables['mortise_components'], (typeof ENTRY)[number]>): Entry =>
  path ? { ...rest, path } : rest

export async function readComponent(db: Db, id: string): Promise<HarvestedComponent | undefined> {
  const row = await db
    .selectFrom('mortise_components')
    .selectAll()
    .where('id', '=', id)
    .executeTakeFirst()
  if (!row) return undefined
  const variants = await db
    .selectFrom('mortise_variants')
    .selectAll()
    .where('component', '=', id)
    .orderBy('place')
    .execute()
  return {
    project: row.project,
    name: row.name,
    path: row.path ?? undefined,
    source: row.source ? await readSource(db, id, row.source) : undefined,
    variants: variants.map(({ route, look, props, screenshot }) => ({
      route,
      look: JSON.parse(look),
      props: props ? JSON.parse(props) : undefined,
      screenshot: Buffer.from(screenshot).toString('base64'),
    })),
  }
}

const ownFile = ({ path, source }: HarvestedComponent): string | undefined =>
  source?.files.find((file) => file.path === path)?.content

/** In one transaction, so that a kill leaves either the old component or the new one. */
export async function writeComponent(db: Db, given: HarvestedComponent): Promise<void> {
  const component = checkComponent(given)
  const { project, name, path = null } = component
  const id = createHash('sha1')
    .update(JSON.stringify([project, path, name]))
    .digest('hex')
  await db.transaction().execute(async (db) => {
    await db
      .updateTable('mortise_revision')
      .set({ revision: sql`revision + 1` })
      .execute()
    const stored = await readComponent(db, id)
    const source = component.source ?? stored?.source
    // Pictures of a file that has changed since are no longer true.
    const isCurrent = stored && ownFile(stored) === ownFile({ ...component, source })
    const variants = mergeVariants(isCurrent ? stored.variants : [], component.variants)
    const words = [name, project, path].join(' ').toLowerCase()

    await db.deleteFrom('mortise_variants').where('component', '=', id).execute()
    await db
      .replaceInto('mortise_components')
      .values({
        id,
        project,
        name,
        path,
        words,
        revision: await readRevision(db),
        source: source ? await writeSource(db, id, source) : null,
      })
      .execute()
    for (const [place, { route, look, props, screenshot }] of variants.entries()) {
      const row = {
        component: id,
        place,
        route,
        look: JSON.stringify(look),
        props: props ? JSON.stringify(props) : null,
      }
      await db
        .insertInto('mortise_variants')
        .values({ ...row, screenshot: Buffer.from(screenshot, 'base64') })
        .execute()
    }
  })
}

export async function readScreenshot(
  db: Db,
  id: string,
  place: number,
): Promise<Buffer | undefined> {
  const [row] = await db
    .selectFrom('mortise_variants')
    .select('screenshot')
    .where('component', '=', id)
    .where('place', '=', place)
    .execute()
  return row && Buffer.from(row.screenshot)
}

export async function search(
  db: Db,
  { text = '', project, offset = 0, limit = 60 }: Search,
): Promise<Found> {
  let found = db.selectFrom('mortise_components')
  for (const word of text.toLowerCase().match(/\S+/g)?.slice(0, 20) ?? [])
    found = found.where(sql<boolean>`instr(words, ${word}) > 0`)
  if (project) found = found.where('project', '=', project)
  const [{ total }] = await found.select(db.fn.countAll().as('total')).execute()
  const rows = await found
    .select(ENTRY)
    .orderBy(sql`path is null`)
    .orderBy('words')
    .limit(limit)
    .offset(offset)
    .execute()
  const projects = await db
    .selectFrom('mortise_components')
    .select('project')
    .distinct()
    .orderBy('project')
    .execute()
  return {
    entries: rows.map(entryOf),
    total: Number(total),
    projects: projects.map((each) => each.project),
  }
}

export async function readRevision(db: Db): Promise<number> {
  const [{ revision }] = await db.selectFrom('mortise_revision').select('revision').execute()
  return Number(revision)
}

/** Of the components that were written after that revision. */
export async function readLooks(db: Db, after = 0): Promise<{ item: Entry; looks: Look[] }[]> {
  const rows = await db
    .selectFrom('mortise_components')
    .innerJoin('mortise_variants', 'component', 'id')
    .select([...ENTRY, 'place', 'look'])
    .where('revision', '>', after)
    .execute()
  const items = new Map<string, { item: Entry; looks: Look[] }>()
  for (const { look, place, ...row } of rows) {
    if (!items.has(row.id)) items.set(row.id, { item: entryOf(row), looks: [] })
    items.get(row.id)!.looks[place] = JSON.parse(look)
  }
  return [...items.values()]
}
