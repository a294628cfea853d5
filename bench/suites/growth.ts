import { growthRow, table, type Suite } from '../report'

const STEPS = ['check', 'keystroke', 'reset', 'unmount']

export const growth: Suite = {
  runs: { small: ['Mortise', 1000, STEPS], large: ['Mortise', 10_000, STEPS] },
  report: async ({ small, large }) => ({
    tables: [
      table(
        ['Mortise, ms', '1,000 fields', '10,000 fields', 'Times'],
        ['mount', ...STEPS].map((key) => growthRow(key, small[key], large[key])),
      ),
    ],
  }),
}
