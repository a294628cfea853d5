import { figure, growthRow, table, type Suite } from '../report'

export const lists: Suite = {
  runs: {
    rows: ['Rows', 500, ['insert', 'move']],
    manyRows: ['Rows', 5000, ['insert', 'move']],
    json: ['Json', 500, ['check', 'keystroke']],
    select: ['Select', 10_000, ['open', 'filter']],
  },
  report: async ({ rows, manyRows, json, select }) => ({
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
          ['A JSON form of 500 fields: mount', figure(json.mount)],
          ['The same: check all', figure(json.check)],
          ['The same: one keystroke', figure(json.keystroke)],
          ['A select with 10,000 options: open', figure(select.open)],
          ['The same: filter', figure(select.filter)],
        ],
      ),
    ],
  }),
}
