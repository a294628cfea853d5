import { MtTree } from '@mortise/tree'
import type { Meta, StoryObj } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default { title: 'Components/Tree', component: MtTree } satisfies Meta<typeof MtTree>

export const Playground: StoryObj<typeof MtTree> = { args: { default: 'Hello' } }
export const Sizes = example('tree/Sizes')
