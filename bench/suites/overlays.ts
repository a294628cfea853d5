import { besidePeers, FLOOR, IN_FULL, pageOf, RIVALS, table, type Suite } from '../report'

const ROWS = [
  ['dialog', 'openDialog.all', 'Open a dialog over 10,000 elements, ms'],
  ['dialog', 'closeDialog.all', 'Close it, ms'],
  ['tooltips', 'mount.all', 'Mount 1,000 closed tooltips, ms'],
  ['tooltips', 'heap', 'Their heap, MB'],
]

export const overlays: Suite = {
  runs: Object.fromEntries(
    [...RIVALS, FLOOR].flatMap((name) => [
      [`${name} dialog`, [`overlays/${pageOf(name)}Dialog`, 10_000, ['openDialog', 'closeDialog']]],
      [`${name} tooltips`, [`overlays/${pageOf(name)}Tooltips`, 1000, []]],
    ]),
  ),
  report: async (timings) => ({
    tables: [
      table(
        [IN_FULL, ...RIVALS, FLOOR, 'Of the best peer'],
        ROWS.map(([run, key, title]) => {
          const of = (name: string): number => timings[`${name} ${run}`][key]
          return besidePeers(title, RIVALS.map(of), of(FLOOR))
        }),
      ),
    ],
  }),
}
