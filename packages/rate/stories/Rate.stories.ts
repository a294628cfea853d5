import { MtRate } from '@mortise/rate'
import type { Meta, StoryObj } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default { title: 'Components/Rate', component: MtRate } satisfies Meta<typeof MtRate>

export const Playground: StoryObj<typeof MtRate> = { args: { 'aria-label': 'Rate' } as object }
export const Sizes = example('rate/Sizes')
