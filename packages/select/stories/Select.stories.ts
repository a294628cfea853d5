import { MtSelect, MtOption, MtOptionGroup } from '@mortise/select'
import type { Meta, StoryObj } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default {
  id: 'components-select',
  title: 'Pickers/Select',
  component: MtSelect,
  subcomponents: { MtOption, MtOptionGroup },
} satisfies Meta

export const Playground: StoryObj = {
  args: {
    'aria-label': 'Wood',
    options: ['Ash', 'Beech', 'Oak'],
    clearable: true,
    class: 'narrow',
  },
}
export const Kinds = example('select/Kinds')
export const TagsAndLabels = example('select/Tags')
export const Remote = example('select/Remote', 'Type "fail" to see a failure.')
export const TenThousand = example('select/TenThousand')
export const InADialog = example('select/InADialog', 'The list is not clipped, and not covered.')
