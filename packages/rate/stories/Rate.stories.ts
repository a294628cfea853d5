import { MtRate } from '@mortise/rate'
import type { Meta } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default { id: 'components-rate', title: 'Inputs/Rate', component: MtRate } satisfies Meta<
  typeof MtRate
>

export const Review = example('rate/Review')
