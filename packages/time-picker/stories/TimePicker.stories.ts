import { MtTimePicker } from '@mortise/time-picker'
import type { Meta } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default { title: 'Components/Time picker', component: MtTimePicker } satisfies Meta<
  typeof MtTimePicker
>

export const Shifts = example('time-picker/Shifts')
