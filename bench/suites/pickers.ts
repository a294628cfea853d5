import { besidePeers, figure, IN_FULL, pageOf, RIVALS, table, type Suite } from '../report'
import { DATE_PICKERS, LOGIN_FORMS, measureSizes } from '../sizes'

const STEPS = ['checkAll', 'filterTree']
const TREE_ROWS = [
  ['tree', 'mount.all', 'Open a tree of 10,000 nodes, ms'],
  ['tree', 'checkAll.all', 'Check them all, ms'],
  ['tree', 'filterTree.all', 'Filter them, ms'],
]

/** What a date picker adds to the login form. */
async function addedBy(name: keyof typeof DATE_PICKERS): Promise<number> {
  const login = LOGIN_FORMS[name]
  const sizes = await measureSizes({ login, both: `${login}\n${DATE_PICKERS[name]}` })
  return sizes.both - sizes.login
}

export const pickers: Suite = {
  runs: {
    ...Object.fromEntries(
      RIVALS.flatMap((name) => [
        [`${name} dates`, [`pickers/${pageOf(name)}Dates`, 200, []]],
        [`${name} tree`, [`pickers/${pageOf(name)}Tree`, 10_000, STEPS]],
      ]),
    ),
    large: ['pickers/MortiseTree', 100_000, STEPS],
  },
  async report(timings) {
    const rows = [['dates', 'mount.all', 'Mount 200 closed date pickers, ms'], ...TREE_ROWS].map(
      ([run, key, title]) =>
        besidePeers(
          title,
          RIVALS.map((name) => timings[`${name} ${run}`][key]),
        ),
    )
    const sizes = await Promise.all(RIVALS.map((name) => addedBy(name as never)))
    return {
      tables: [
        table(
          [IN_FULL, ...RIVALS, 'Of the best peer'],
          [...rows, besidePeers('A date picker adds, kB', sizes)],
        ),
        table(
          ['Mortise', 'ms', 'Times 10,000 nodes'],
          TREE_ROWS.map(([, key, title]) => [
            title.replace('10,000', '100,000'),
            figure(timings.large[key]),
            (timings.large[key] / timings['Mortise tree'][key]).toFixed(1),
          ]),
        ),
      ],
    }
  },
}
