import { MtTable, MtTableColumn, type TableInstance } from '@mortise/table'
import { reactive, ref } from 'vue'
import { render, screen, user } from '../../../tests/support/render'

export const woods = () => [
  { id: 1, name: 'Oak', price: '10.5' },
  { id: 2, name: 'ash', price: null },
  { id: 3, name: 'Élm', price: '10.25' },
]

/** The texts of the body, a row as `a|b`. */
export const rows = () =>
  [...document.querySelectorAll<HTMLTableRowElement>('tbody tr')].map((row) =>
    [...row.cells].flatMap((cell) => cell.textContent!.trim() || []).join('|'),
  )
export const headings = () => screen.getAllByRole('columnheader').map((each) => each.textContent)
export const press = (name: string | RegExp) => user.click(screen.getByRole('button', { name }))
export const box = (number: number) =>
  screen.getByRole('checkbox', { name: `Select row ${number}` })

export function setup<State extends object>(attributes: string, columns: string, start?: State) {
  const table = ref<TableInstance>()
  const state = reactive({ data: woods() as object[], ...start! })
  const events: Record<string, unknown[][]> = {}
  const log =
    (name: string) =>
    (...args: unknown[]) =>
      (events[name] ??= []).push(args)
  const components = Object.entries(start ?? {}).filter(([name]) => /^[A-Z]/.test(name))
  render(`<MtTable ref="table" :data="state.data" ${attributes}>${columns}</MtTable>`, {
    ...Object.fromEntries(components),
    MtTable,
    MtTableColumn,
    table,
    state,
    log,
  })
  return { state, events, table: table.value! }
}
