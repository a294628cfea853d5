import { MtTag } from '@mortise/tag'
import type { Meta, StoryObj } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default { title: 'Components/Tag', component: MtTag } satisfies Meta<typeof MtTag>

export const Playground: StoryObj<typeof MtTag> = { args: { default: 'Hello' } }
export const Sizes = example('tag/Sizes')
