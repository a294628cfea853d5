import { figure, growthRow, table, type Suite } from '../report'

export const lists: Suite = {
  runs: {
    rows: ['Rows', 500, ['insert', 'move']],
    manyRows: ['Rows', 5000, ['insert', 'move']],
    select: ['Select', 10_000, ['open', 'filter']],
  },
  report: async ({ rows, manyRows, select }) => ({
    tables: [
      table(
        ['A field array, ms', '500 rows', '5,000 rows', 'Times'],
        [
          growthRow('Insert at the top', rows.insert, manyRows.insert),
          growthRow('Move the first row to the end', rows.move, manyRows.move),
        ],
      ),
      table(
        ['Mortise', 'ms'],
        [
          ['A select with 10,000 options: open', figure(select.open)],
          ['The same: filter', figure(select.filter)],
        ],
      ),
    ],
  }),
}
