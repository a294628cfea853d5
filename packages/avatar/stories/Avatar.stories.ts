import { MtAvatar } from '@mortise/avatar'
import type { Meta, StoryObj } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default { title: 'Components/Avatar', component: MtAvatar } satisfies Meta<typeof MtAvatar>

export const Playground: StoryObj<typeof MtAvatar> = { args: { default: 'Hello' } }
export const Sizes = example('avatar/Sizes')
