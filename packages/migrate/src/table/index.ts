// Every difference from Element Plus 2. The tool acts on this table, and the guide prints it.
import { DATA } from './data'
import { FORMS } from './forms'
import { LAYOUT } from './layout'
import { OVERLAYS } from './overlays'
import { PICKERS } from './pickers'
import type { Difference } from './types'

export const GROUPS: Record<string, Record<string, Difference>> = {
  'Forms and controls': FORMS,
  Pickers: PICKERS,
  'Tables and display': DATA,
  Overlays: OVERLAYS,
  'Layout and navigation': LAYOUT,
}

/** By tag, without its `el-`. */
export const COMPONENTS: ReadonlyMap<string, Difference> = new Map(
  Object.values(GROUPS).flatMap((group) => Object.entries(group)),
)

export { PLACING } from './common'
export * from './names'
export { SERVICES } from './overlays'
export * from './styles'
export * from './types'
