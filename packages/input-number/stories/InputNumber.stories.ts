import { MtInputNumber } from '@mortise/input-number'
import type { Meta, StoryObj } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default {
  id: 'components-input-number',
  title: 'Inputs/Input number',
  component: MtInputNumber,
} satisfies Meta

export const Playground: StoryObj = {
  args: { 'aria-label': 'Quantity', min: 0, max: 10, class: 'narrow' },
}
export const Amounts = example(
  'input-number/Amounts',
  'Switch the locale in the toolbar, and paste `1.234,5`.',
)
export const Sentence = example(
  'input-number/InASentence',
  'Type 99 days or 60 screws, and leave the field.',
)
