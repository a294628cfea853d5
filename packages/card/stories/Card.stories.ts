import { MtCard } from '@mortise/card'
import type { Meta } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default { id: 'components-card', title: 'Layout/Card', component: MtCard } satisfies Meta<
  typeof MtCard
>

export const Uses = example('card/Uses')
