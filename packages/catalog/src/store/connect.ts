import { existsSync } from 'node:fs'
import { dirname } from 'node:path'
import { Kysely, MysqlDialect, SqliteDialect, type Dialect } from 'kysely'
import { refuse } from '../errors'
import { migrate, type Tables } from './schema'

async function sqlite(path: string, mayCreate: boolean): Promise<Dialect> {
  if (/^\w+:\/\//.test(path)) refuse('it is no file, and no mysql:// or http:// address')
  if (!existsSync(mayCreate ? dirname(path) : path))
    refuse(mayCreate ? 'its folder does not exist' : 'there is no such file. Harvest an app first')
  const { default: Database } = await import('libsql')
  const database = new Database(path)
  // A harvest and a server may have it open together.
  database.exec('pragma busy_timeout = 20000; pragma journal_mode = wal')
  return new SqliteDialect({ database: database as never })
}

async function mysql(uri: string): Promise<Dialect> {
  const { createPool } = await import('mysql2')
  return new MysqlDialect({ pool: createPool({ uri, charset: 'utf8mb4' }) as never })
}

/** Opens a database, and brings it to the present format. */
export async function connect(place: string, mayCreate: boolean): Promise<Kysely<Tables>> {
  const isMysql = /^(mysql|mariadb):\/\//.test(place)
  let db: Kysely<Tables> | undefined
  try {
    db = new Kysely({ dialect: await (isMysql ? mysql(place) : sqlite(place, mayCreate)) })
    await migrate(db, isMysql)
    return db
  } catch (error) {
    await db?.destroy()
    const { message, code } = error as NodeJS.ErrnoException
    return refuse(
      `The database ${place.replace(/\/\/.*@/, '//')} cannot be opened: ${message || code}`,
    )
  }
}
