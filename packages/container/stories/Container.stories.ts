import { MtContainer } from '@mortise/container'
import type { Meta, StoryObj } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default { title: 'Components/Container', component: MtContainer } satisfies Meta<
  typeof MtContainer
>

export const Playground: StoryObj<typeof MtContainer> = { args: { default: 'Hello' } }
export const Sizes = example('container/Sizes')
