import { MtRate } from '@mortise/rate'
import type { Meta } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default { title: 'Components/Rate', component: MtRate } satisfies Meta<typeof MtRate>

export const Review = example('rate/Review')
