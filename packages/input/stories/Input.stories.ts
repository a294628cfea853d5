import { MtInput } from '@mortise/input'
import type { Meta, StoryObj } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default { id: 'components-input', title: 'Inputs/Input', component: MtInput } satisfies Meta<
  typeof MtInput
>

export const Playground: StoryObj = {
  args: { 'aria-label': 'Name', placeholder: 'Your name', clearable: true },
}
export const Variants = example('input/Variants')
export const Typing = example('input/Typing', 'Modifiers and formatters leave typing undisturbed.')
