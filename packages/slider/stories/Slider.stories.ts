import { MtSlider } from '@mortise/slider'
import type { Meta } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default {
  id: 'components-slider',
  title: 'Inputs/Slider',
  component: MtSlider,
} satisfies Meta<typeof MtSlider>

export const Settings = example('slider/Settings')
