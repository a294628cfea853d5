import { MtCol, MtRow } from '@mortise/row'
import type { Meta } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default {
  id: 'components-row',
  title: 'Layout/Row',
  component: MtRow,
  subcomponents: { MtCol },
} satisfies Meta<typeof MtRow>

export const Grid = example('row/Grid')
export const Booking = example('row/Booking')
