import { MtTooltip } from '@mortise/tooltip'
import type { Meta, StoryObj } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default { title: 'Components/Tooltip', component: MtTooltip } satisfies Meta<
  typeof MtTooltip
>

export const Playground: StoryObj<typeof MtTooltip> = { args: { default: 'Hello' } }
export const Sizes = example('tooltip/Sizes')
