import { besidePeers, figure, FLOOR, IN_FULL, pageOf, RIVALS, table, type Suite } from '../report'
import { LIST_PAGES, measureSizes } from '../sizes'

const ROWS = Object.entries({
  'mount.all': 'Mount 1,000 rows of 10 columns, ms',
  'tickRow.all': 'Tick one row, ms',
  'replaceRows.all': 'Replace all rows, ms',
  heap: 'Heap, MB',
})
const VIRTUAL_ROWS = Object.entries({
  'mount.all': 'Mount, ms',
  'scrollRows.all': 'Scroll to the end, ms',
  heap: 'Heap, with the data, MB',
  countElements: 'Elements',
})
const VIRTUAL_STEPS = ['scrollRows', 'countElements']

export const tables: Suite = {
  runs: {
    ...Object.fromEntries(
      [...RIVALS, FLOOR].map((name) => [
        name,
        [`tables/${pageOf(name)}`, 1000, ['tickRow', 'replaceRows']],
      ]),
    ),
    fewer: ['tables/MortiseVirtual', 10_000, VIRTUAL_STEPS],
    virtual: ['tables/MortiseVirtual', 100_000, VIRTUAL_STEPS],
    vxe: ['tables/Vxe', 100_000, VIRTUAL_STEPS],
  },
  async report(timings) {
    const sizes = besidePeers('A list page, kB', Object.values(await measureSizes(LIST_PAGES)))
    const rows = ROWS.map(([key, title]) => [
      ...besidePeers(
        title,
        RIVALS.map((name) => timings[name][key]),
        timings[FLOOR][key],
      ),
      (timings.Mortise[key] / timings[FLOOR][key]).toFixed(1),
    ])
    return {
      tables: [
        table(
          [IN_FULL, ...RIVALS, FLOOR, 'Of the best peer', 'Times plain Vue'],
          [...rows, [...sizes.slice(0, -1), '', sizes.at(-1)!, '']],
        ),
        table(
          ['Virtual rows', 'Mortise, 10,000', 'Mortise, 100,000', 'vxe-table, 100,000'],
          VIRTUAL_ROWS.map(([key, title]) => [
            title,
            ...['fewer', 'virtual', 'vxe'].map((run) => figure(timings[run][key])),
          ]),
        ),
      ],
    }
  },
}
