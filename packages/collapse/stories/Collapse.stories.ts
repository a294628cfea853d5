import { MtCollapse } from '@mortise/collapse'
import type { Meta, StoryObj } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default { title: 'Components/Collapse', component: MtCollapse } satisfies Meta<
  typeof MtCollapse
>

export const Playground: StoryObj<typeof MtCollapse> = { args: { default: 'Hello' } }
export const Sizes = example('collapse/Sizes')
