import { MtRadioGroup, MtRadio, MtRadioButton } from '@mortise/radio'
import type { Meta, StoryObj } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default {
  id: 'components-radio',
  title: 'Inputs/Radio',
  component: MtRadioGroup,
  subcomponents: { MtRadio, MtRadioButton },
} satisfies Meta

export const Playground: StoryObj = {
  args: { options: ['Ash', 'Oak', 'Walnut'], 'aria-label': 'Wood' },
}
export const Groups = example('radio/Groups')
