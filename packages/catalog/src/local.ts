import type { Look } from '@mortise/design'
import { checkLook } from './check'
import { candidatesOf, CLOSE, createMatcher, type Candidate, type Matcher } from './match'
import { connect } from './store/connect'
import {
  readComponent,
  readLooks,
  readRevision,
  readScreenshot,
  search,
  writeComponent,
} from './store/store'
import type { Catalog, Duplicate, Entry } from './types'

export interface LocalCatalog extends Catalog {
  screenshot(id: string, variant: number): Promise<Buffer | undefined>
  looks(): Promise<{ item: Entry; looks: Look[] }[]>
}

interface Index {
  revision: number
  matcher: Promise<Matcher<Entry>>
  duplicates?: Duplicate[]
}

const rounded = (score: number): number => Math.round(score * 1000) / 1000

export async function openLocal(place: string, mayCreate: boolean): Promise<LocalCatalog> {
  const db = await connect(place, mayCreate)
  let known: Index | undefined

  const indexed = new Map<string, Candidate<Entry>[]>()

  async function catchUp(before: Index | undefined): Promise<Matcher<Entry>> {
    await before?.matcher
    for (const each of await readLooks(db, before?.revision))
      indexed.set(each.item.id, candidatesOf(each))
    // Equal scores then come in the same order from every server.
    return createMatcher([...indexed.keys()].sort().flatMap((id) => indexed.get(id)!))
  }

  /** Another server, or a harvest, may have written since. */
  async function index(): Promise<Index> {
    const revision = await readRevision(db)
    if (!known || known.revision < revision) {
      known = { revision, matcher: catchUp(known) }
      known.matcher.catch(() => (known = undefined))
    }
    return known
  }

  return {
    put: (component) => writeComponent(db, component),
    get: (id) => db.transaction().execute((db) => readComponent(db, id)),
    search: (wanted) => search(db, wanted),
    screenshot: (id, variant) => readScreenshot(db, id, variant),
    looks: () => readLooks(db),
    async rank(look, limit = 10) {
      const matcher = await (await index()).matcher
      return matcher.rank(checkLook(look), { limit }).map(({ item, score, reason, variant }) => ({
        ...item,
        score: rounded(score),
        isClose: score >= CLOSE,
        reason,
        variant,
      }))
    },
    async duplicates() {
      const current = await index()
      // Two apps that use one library have not written anything twice.
      const isApart = (a: Entry, b: Entry): boolean =>
        a.project !== b.project && !!(a.path && b.path)
      return (current.duplicates ??= (await current.matcher)
        .duplicates(isApart)
        .map((pair) => ({ ...pair, score: rounded(pair.score) })))
    },
    close: () => db.destroy(),
  }
}
