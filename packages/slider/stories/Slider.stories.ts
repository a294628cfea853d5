import { MtSlider } from '@mortise/slider'
import type { Meta } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default { title: 'Components/Slider', component: MtSlider } satisfies Meta<typeof MtSlider>

export const Settings = example('slider/Settings')
