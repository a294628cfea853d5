import { MtBadge } from '@mortise/badge'
import type { Meta, StoryObj } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default { title: 'Components/Badge', component: MtBadge } satisfies Meta<typeof MtBadge>

export const Playground: StoryObj<typeof MtBadge> = { args: { default: 'Hello' } }
export const Sizes = example('badge/Sizes')
