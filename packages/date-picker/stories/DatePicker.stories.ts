import { MtDatePicker } from '@mortise/date-picker'
import type { Meta, StoryObj } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default { title: 'Components/Date picker', component: MtDatePicker } satisfies Meta<
  typeof MtDatePicker
>

export const Playground: StoryObj<typeof MtDatePicker> = {
  args: { 'aria-label': 'Date picker' } as object,
}
export const Sizes = example('date-picker/Sizes')
