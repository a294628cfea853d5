import { MtPopover } from '@mortise/popover'
import type { Meta, StoryObj } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default { title: 'Components/Popover', component: MtPopover } satisfies Meta<
  typeof MtPopover
>

export const Playground: StoryObj<typeof MtPopover> = { args: { default: 'Hello' } }
export const Sizes = example('popover/Sizes')
