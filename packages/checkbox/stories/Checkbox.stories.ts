import { MtCheckbox, MtCheckboxButton, MtCheckboxGroup } from '@mortise/checkbox'
import type { Meta, StoryObj } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default {
  id: 'components-checkbox',
  title: 'Inputs/Checkbox',
  component: MtCheckbox,
  subcomponents: { MtCheckboxGroup, MtCheckboxButton },
} satisfies Meta

export const Playground: StoryObj = { args: { label: 'Remember me' } }
export const Groups = example('checkbox/Groups')
