import { MtSchemaForm } from '@mortise/schema-form'
import type { Meta, StoryObj } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default { title: 'Forms/Schema form', component: MtSchemaForm } satisfies Meta

export const Playground: StoryObj = {
  args: {
    config: {
      labelPosition: 'top',
      formItemList: [{ type: 'input', key: 'name', label: 'Name', required: true }],
    },
    class: 'narrow',
  },
}
export const SignUp = example('schema-form/SignUp')
export const Booking = example(
  'schema-form/Booking',
  'Columns, a group, a list, conditions, dependent options and a remote rule.',
)
export const Controls = example('schema-form/Controls', 'Pickers in tabs, and an editable table.')
export const JsonSchema = example('schema-form/JsonSchema')
export const OwnControls = example(
  'schema-form/OwnControls',
  'A registered control, and a slot in place of another.',
)
