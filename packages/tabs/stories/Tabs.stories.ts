import { MtTabs } from '@mortise/tabs'
import type { Meta, StoryObj } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default { title: 'Components/Tabs', component: MtTabs } satisfies Meta<typeof MtTabs>

export const Playground: StoryObj<typeof MtTabs> = { args: { default: 'Hello' } }
export const Sizes = example('tabs/Sizes')
