import type { TableSortChange } from '@mortise/ui'
import { onScopeDispose, shallowReactive } from 'vue'
import type { Page } from '../shared/model'
import { api, messageOf } from './api'

export interface List<Row> extends Page<Row> {
  page: number
  size: number
  loading: boolean
  /** Why the last request failed. */
  failure: string
  load(): Promise<void>
  search(filters: object): Promise<void>
  sortBy(sort: TableSortChange): Promise<void>
}

/** Rows that the server filters, sorts and pages. The newest request wins. */
export function useList<Row>(path: string): List<Row> {
  let filters = {}
  let sort = {}
  let latest: AbortController | undefined

  async function load(): Promise<void> {
    latest?.abort()
    const { signal } = (latest = new AbortController())
    const query = { ...filters, ...sort, page: list.page, size: list.size }
    list.loading = true
    const outcome = await api<Page<Row>>('GET', path, { query, signal }).then(
      (page) => ({ ...page, failure: '' }),
      (error) => ({ rows: [], failure: messageOf(error) }),
    )
    if (!signal.aborted) Object.assign(list, outcome, { loading: false })
  }

  const list: List<Row> = shallowReactive({
    rows: [],
    total: 0,
    page: 1,
    size: 10,
    loading: true,
    failure: '',
    load,
    search(given: object) {
      filters = given
      list.page = 1
      return load()
    },
    sortBy({ prop, order }: TableSortChange) {
      sort = order ? { sort: prop, order } : {}
      list.page = 1
      return load()
    },
  })

  load()
  onScopeDispose(() => latest?.abort())
  return list
}
