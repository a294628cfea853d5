import type { TableEmits, TableProps } from './types'

/** What each part of a table's state starts from. */
export interface Host {
  props: TableProps
  emit<E extends keyof TableEmits>(event: E, ...args: TableEmits[E]): void
}
