import { MtDatePicker } from '@mortise/date-picker'
import type { Meta } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default {
  id: 'components-date-picker',
  title: 'Pickers/Date picker',
  component: MtDatePicker,
} satisfies Meta<typeof MtDatePicker>

export const Booking = example('date-picker/Booking')
export const Reports = example('date-picker/Reports', 'Ranges, shortcuts and timestamps.')
