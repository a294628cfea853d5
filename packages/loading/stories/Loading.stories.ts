import { MtLoading } from '@mortise/loading'
import type { Meta, StoryObj } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default { title: 'Components/Loading', component: MtLoading } satisfies Meta<
  typeof MtLoading
>

export const Playground: StoryObj<typeof MtLoading> = { args: { default: 'Hello' } }
export const Sizes = example('loading/Sizes')
