import { MtTimePicker } from '@mortise/time-picker'
import type { Meta, StoryObj } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default { title: 'Components/Time picker', component: MtTimePicker } satisfies Meta<
  typeof MtTimePicker
>

export const Playground: StoryObj<typeof MtTimePicker> = {
  args: { 'aria-label': 'Time picker' } as object,
}
export const Sizes = example('time-picker/Sizes')
