import { MtSlider } from '@mortise/slider'
import type { Meta, StoryObj } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default { title: 'Components/Slider', component: MtSlider } satisfies Meta<typeof MtSlider>

export const Playground: StoryObj<typeof MtSlider> = { args: { 'aria-label': 'Slider' } as object }
export const Sizes = example('slider/Sizes')
