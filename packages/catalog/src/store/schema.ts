// The format of the database. A released migration is never edited: a change is a new one.
import { Migrator, sql, type Kysely, type Migration } from 'kysely'
import { refuse } from '../errors'

export interface Tables {
  /** One row. Each write raises it, which also makes writers take turns. */
  mortise_revision: { revision: number }
  mortise_components: {
    /** A hash of project, path and name, since MySQL's keys ignore case. */
    id: string
    project: string
    name: string
    path: string | null
    /** All three in lower case. */
    words: string
    /** That of its last write. */
    revision: number
    /** JSON, with hashes for contents. */
    source: string | null
  }
  /** In base64. */
  mortise_files: { hash: string; content: string }
  mortise_uses: { component: string; file: string }
  mortise_variants: {
    component: string
    place: number
    route: string
    /** JSON, both. */
    look: string
    props: string | null
    screenshot: Buffer
  }
}

/** MySQL cannot undo a change to its tables, so each step can be run again after a kill. */
function migrationsFor(isMysql: boolean): Record<string, Migration> {
  const text = isMysql ? sql`longtext` : sql`text`
  const options = isMysql ? sql`character set utf8mb4 collate utf8mb4_bin` : sql``
  return {
    '0001-components': {
      async up(db: Kysely<Tables>) {
        const table = (name: keyof Tables) =>
          db.schema.createTable(name).ifNotExists().modifyEnd(options)
        await table('mortise_revision').addColumn('revision', 'bigint').execute()
        await table('mortise_components')
          .addColumn('id', 'char(40)', (column) => column.primaryKey())
          .addColumn('project', 'varchar(200)')
          .addColumn('name', 'varchar(200)')
          .addColumn('path', 'text')
          .addColumn('words', 'text')
          .addColumn('revision', 'bigint')
          .addColumn('source', text)
          .execute()
        await table('mortise_files')
          .addColumn('hash', 'char(64)', (column) => column.primaryKey())
          .addColumn('content', text)
          .execute()
        await table('mortise_uses')
          .addColumn('component', 'char(40)')
          .addColumn('file', 'char(64)')
          .addPrimaryKeyConstraint('mortise_uses_key', ['component', 'file'])
          .addUniqueConstraint('mortise_uses_by_file', ['file', 'component'])
          .execute()
        await table('mortise_variants')
          .addColumn('component', 'char(40)')
          .addColumn('place', 'integer')
          .addColumn('route', text)
          .addColumn('look', text)
          .addColumn('props', text)
          .addColumn('screenshot', isMysql ? sql`longblob` : 'blob')
          .addPrimaryKeyConstraint('mortise_variants_key', ['component', 'place'])
          .execute()
        await db.deleteFrom('mortise_revision').execute()
        await db.insertInto('mortise_revision').values({ revision: 0 }).execute()
      },
    },
  }
}

export async function migrate(db: Kysely<Tables>, isMysql: boolean): Promise<void> {
  const { error } = await new Migrator({
    db,
    provider: { getMigrations: async () => migrationsFor(isMysql) },
    migrationTableName: 'mortise_migrations',
    migrationLockTableName: 'mortise_migration_lock',
  }).migrateToLatest()
  if (/executed migration .* is missing/.test(`${error}`))
    refuse('it was written by a newer catalogue. Upgrade @mortise/catalog')
  if (error) throw error
}
