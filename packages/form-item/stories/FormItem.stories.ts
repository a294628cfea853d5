import { MtFormItem } from '@mortise/form-item'
import { MtInput } from '@mortise/input'
import type { Meta, StoryObj } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default { title: 'Forms/Form item', component: MtFormItem } satisfies Meta<typeof MtFormItem>

export const Playground: StoryObj<typeof MtFormItem> = {
  args: {
    label: 'Email',
    hint: 'Receipts go here.',
    error: 'That address bounced',
    required: true,
  },
  render: (args) => ({
    components: { MtFormItem, MtInput },
    setup: () => ({ args }),
    template: '<MtFormItem v-bind="args" class="narrow"><MtInput /></MtFormItem>',
  }),
}
export const OnItsOwn = example(
  'form-item/OnItsOwn',
  'With `value` and `rules`, an item needs no form.',
)
export const PlainControls = example('form-item/PlainControls', 'Native controls need no wiring.')
export const InWrappers = example(
  'form-item/InWrappers',
  'Labels line up across columns and sections. An item can place its own label and message.',
)
