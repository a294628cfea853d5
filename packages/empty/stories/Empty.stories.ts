import { MtEmpty } from '@mortise/empty'
import type { Meta, StoryObj } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default { title: 'Components/Empty', component: MtEmpty } satisfies Meta<typeof MtEmpty>

export const Playground: StoryObj<typeof MtEmpty> = { args: { default: 'Hello' } }
export const Sizes = example('empty/Sizes')
