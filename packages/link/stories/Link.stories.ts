import { MtLink } from '@mortise/link'
import type { Meta, StoryObj } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default { title: 'Components/Link', component: MtLink } satisfies Meta<typeof MtLink>

export const Playground: StoryObj<typeof MtLink> = { args: { default: 'Hello' } }
export const Sizes = example('link/Sizes')
