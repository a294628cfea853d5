import { MtButton, MtButtonGroup } from '@mortise/button'
import type { Meta, StoryObj } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default {
  id: 'components-button',
  title: 'General/Button',
  component: MtButton,
  subcomponents: { MtButtonGroup },
} satisfies Meta<typeof MtButton>

export const Playground: StoryObj<typeof MtButton> = {
  args: { type: 'primary', default: 'Save changes' },
}
export const Variants = example('button/Variants')
export const States = example('button/States')
export const Spacing = example(
  'button/Spacing',
  'Our containers space their buttons, and `--mt-button-gap` does so anywhere else.',
)
