import type { Look } from '@mortise/design'
import { checkLook } from './check'
import { CLOSE, createMatcher, type Matcher } from './match'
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
  revision: string
  matcher: Promise<Matcher<Entry>>
  duplicates?: Duplicate[]
}

const rounded = (score: number): number => Math.round(score * 1000) / 1000

export async function openLocal(place: string, mayCreate: boolean): Promise<LocalCatalog> {
  const db = await connect(place, mayCreate)
  let known: Index | undefined

  /** Another server, or a harvest, may have written since. */
  async function index(): Promise<Index> {
    const revision = await readRevision(db)
    if (known?.revision !== revision) {
      known = { revision, matcher: readLooks(db).then(createMatcher) }
      known.matcher.catch(() => (known = undefined))
    }
    return known
  }

  return {
    put: (component) => writeComponent(db, component),
    get: (id) => readComponent(db, id),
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
