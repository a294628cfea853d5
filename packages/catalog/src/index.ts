export { openCatalog, type OpenOptions } from './open'
export { serveCatalog, type RunningServer, type ServeOptions } from './server/serve'
export type { Catalog, Duplicate, Entry, Found, Match, Search } from './types'
