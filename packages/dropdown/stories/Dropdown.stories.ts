import { MtDropdown } from '@mortise/dropdown'
import type { Meta, StoryObj } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default { title: 'Components/Dropdown', component: MtDropdown } satisfies Meta<
  typeof MtDropdown
>

export const Playground: StoryObj<typeof MtDropdown> = { args: { default: 'Hello' } }
export const Sizes = example('dropdown/Sizes')
