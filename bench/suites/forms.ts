import { besidePeers, figure, FLOOR, pageOf, RIVALS, table, toChart, type Suite } from '../report'
import { LOGIN_FORMS, measureSizes, PARTS } from '../sizes'

const NAMES = [...RIVALS, 'Vant']
const ALL = [...NAMES, FLOOR]
const ROWS = Object.entries({
  mount: 'Mount, ms',
  check: 'Check all and show 1,000 errors, ms',
  keystroke: 'One keystroke, ms',
  heap: 'Heap, MB',
})

export const forms: Suite = {
  runs: Object.fromEntries(ALL.map((name) => [name, [pageOf(name), 1000, ['check', 'keystroke']]])),
  async report(timings) {
    const [sizes, parts] = [await measureSizes(LOGIN_FORMS), await measureSizes(PARTS)]
    const of = (key: string): number[] => NAMES.map((name) => timings[name][key])
    return {
      tables: [
        '![The tables below as bars](images/benchmark.svg)',
        table(
          ['1,000 fields', ...ALL, 'Of the best peer', 'Times plain Vue'],
          ROWS.map(([key, title]) => [
            ...besidePeers(title, of(key), timings[FLOOR][key]),
            (timings.Mortise[key] / timings[FLOOR][key]).toFixed(1),
          ]),
        ),
        table(
          ['', ...Object.keys(sizes)],
          [['Login form, kB', ...Object.values(sizes).map((size) => size.toFixed(1))]],
        ),
        table(
          ['Parts of Mortise’s login form', 'kB'],
          Object.entries(parts).map(([name, size]) => [name, size.toFixed(1)]),
        ),
      ],
      headline: table(
        ['1,000 fields', ...NAMES],
        [
          ...ROWS.map(([key, title]) => [title, ...of(key).map(figure)]),
          ['A login form, gzipped, kB', ...NAMES.map((name) => sizes[name].toFixed(1))],
        ],
      ),
      chart: toChart([
        ...ROWS.map(([key, title]) => ({
          title,
          bars: ALL.map((name): [string, number] => [name, timings[name][key]]),
        })),
        { title: 'Login form, minified and gzipped, kB', bars: Object.entries(sizes) },
      ]),
    }
  },
}
