export { migrate } from './migrate'
export type { Finding, FindingKind, MigrateOptions, Report } from './types'
