import { MtTimePicker } from '@mortise/time-picker'
import type { Meta } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default {
  id: 'components-time-picker',
  title: 'Pickers/Time picker',
  component: MtTimePicker,
} satisfies Meta<typeof MtTimePicker>

export const Shifts = example('time-picker/Shifts')
