import { MtCard } from '@mortise/card'
import type { Meta, StoryObj } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default { title: 'Components/Card', component: MtCard } satisfies Meta<typeof MtCard>

export const Playground: StoryObj<typeof MtCard> = { args: { default: 'Hello' } }
export const Sizes = example('card/Sizes')
