import { MtColorPicker } from '@mortise/color-picker'
import type { Meta, StoryObj } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default { title: 'Components/Color picker', component: MtColorPicker } satisfies Meta<
  typeof MtColorPicker
>

export const Playground: StoryObj<typeof MtColorPicker> = {
  args: { 'aria-label': 'Color picker' } as object,
}
export const Sizes = example('color-picker/Sizes')
