import { MtTable, MtTableColumn } from '@mortise/table'
import type { Meta } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

// Storybook's types take no generic component.
export default {
  id: 'components-table',
  title: 'Data/Table',
  component: MtTable as object,
  subcomponents: { MtTableColumn: MtTableColumn as object },
} satisfies Meta

export const Orders = example(
  'table/Orders',
  'Sorting, a filter, ticks, details and fixed columns.',
)
export const Editable = example('table/Editable', 'Cells are fields, and errors follow their rows.')
export const Grouped = example('table/Grouped', 'Tree rows under grouped headings, from `columns`.')
export const Virtual = example('table/Virtual', '100,000 rows.')
