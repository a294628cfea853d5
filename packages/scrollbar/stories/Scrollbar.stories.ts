import { MtScrollbar } from '@mortise/scrollbar'
import type { Meta, StoryObj } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default { title: 'Components/Scrollbar', component: MtScrollbar } satisfies Meta<
  typeof MtScrollbar
>

export const Playground: StoryObj<typeof MtScrollbar> = { args: { default: 'Hello' } }
export const Sizes = example('scrollbar/Sizes')
