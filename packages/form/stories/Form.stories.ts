import { MtErrorSummary, MtFieldArray, MtForm, MtFormBoundary } from '@mortise/form'
import { MtFormItem } from '@mortise/form-item'
import { MtInput } from '@mortise/input'
import type { Meta, StoryObj } from '@storybook/vue3'
import { reactive } from 'vue'
import { example } from '../../../.storybook/example'

export default {
  title: 'Forms/Form',
  component: MtForm,
  subcomponents: { MtErrorSummary, MtFieldArray, MtFormBoundary },
} as Meta

export const Login = example('form/Login')
export const Playground: StoryObj = {
  args: { labelPosition: 'right', labelWidth: 'auto', inline: false, statusIcon: true },
  render: (args) => ({
    components: { MtForm, MtFormItem, MtInput },
    setup: () => ({ args, model: reactive({ name: '', email: '' }) }),
    template: `
      <MtForm v-bind="args" :model="model" class="wide">
        <MtFormItem prop="name" label="Name" required><MtInput v-model="model.name" /></MtFormItem>
        <MtFormItem prop="email" label="Email address" rules="email"><MtInput v-model="model.email" /></MtFormItem>
      </MtForm>`,
  }),
}
export const Layouts = example('form/Layouts')
export const AsyncRules = example(
  'form/AsyncRules',
  'The name "admin" is taken. The newest answer wins.',
)
export const NamedRules = example(
  'form/NamedRules',
  'The four built-in rules, and one of your own.',
)
export const Warnings = example('form/Warnings', 'A warning shows and does not block.')
export const Schema = example(
  'form/Schema',
  'Zod for the form, Valibot for one field. Submit gets the output.',
)
export const Lists = example('form/Lists', 'Errors follow their rows.')
export const ErrorSummary = example(
  'form/Summary',
  'Submit it empty, then filled in for a server error.',
)
export const Messages = example(
  'form/Messages',
  'Per rule, per form, or from the locale in the toolbar.',
)
export const WithoutComponents = example(
  'form/Headless',
  '`useForm` and `useField` drive any markup.',
)
export const Nested = example('form/Nested', 'A form in a dialog in an item is independent.')
export const AddAndEdit = example(
  'form/AddAndEdit',
  'One dialog. Each opening starts from its own values.',
)
export const NativeInputs = example(
  'form/NativeInputs',
  'Half a date stops the submit, with a `prop` or without. Reset empties it, and the file input.',
)
