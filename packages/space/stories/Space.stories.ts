import { MtSpace } from '@mortise/space'
import type { Meta, StoryObj } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default { title: 'Components/Space', component: MtSpace } satisfies Meta<typeof MtSpace>

export const Playground: StoryObj<typeof MtSpace> = { args: { default: 'Hello' } }
export const Sizes = example('space/Sizes')
