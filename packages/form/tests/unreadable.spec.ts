// What shows and is no value stops every kind of check, says why, and goes with its record.
import { useField, useForm, type FormInstance } from '@mortise/form'
import { MtInputNumber } from '@mortise/input-number'
import { MtWizard, MtWizardStep } from '@mortise/wizard'
import { ref } from 'vue'
import { render, screen, settle, user } from './helpers'

const number = () => screen.getByRole<HTMLInputElement>('spinbutton')
const NUMBER = '<MtInputNumber v-model="model.n" :max="100" aria-label="N" />'

function setup(body: string, attributes = '') {
  const [form, model, submit] = [ref<FormInstance>(), ref({ n: null, name: '' }), jest.fn()]
  render(`<MtForm ref="form" :model="model" ${attributes} @submit="submit">${body}</MtForm>`, {
    MtInputNumber,
    MtWizard,
    MtWizardStep,
    form,
    model,
    submit,
  })
  return { form: form.value!, model, submit }
}

describe.each([
  ['in a field', `<MtFormItem prop="n">${NUMBER}</MtFormItem>`],
  ['in an item with no prop', `<MtFormItem>${NUMBER}</MtFormItem>`],
  ['in no item', NUMBER],
  [
    'attached to an input',
    `<MtFormItem prop="name"><MtInput><template #append>${NUMBER}</template></MtInput></MtFormItem>`,
  ],
])('a number out of range %s', (_, body) => {
  it('fails submit, check and validate, and shows why once', async () => {
    const { form, submit } = setup(body)
    await user.type(number(), '500')
    expect(form.valid).toBe(false)
    expect(Object.values((await form.check()).errors)).toEqual(['Enter 100 or less'])
    await expect(form.validate()).rejects.toBeDefined()
    number().blur()
    await form.submit()
    await settle()
    expect(submit).not.toHaveBeenCalled()
    expect(screen.getByText('Enter 100 or less')).toBeVisible()
    expect(number()).toHaveFocus()
    await user.keyboard('{Backspace}{Enter}')
    expect([submit.mock.calls, form.errors]).toEqual([[[{ n: 50, name: '' }]], {}])
  })

  it.each(['reset', 'clearValidate', 'another record'])('goes with %s', async (how) => {
    const { form, model } = setup(body)
    await user.type(number(), '500{Enter}')
    if (how === 'reset') form.resetFields()
    else if (how === 'clearValidate') form.clearValidate()
    else model.value = { n: null, name: '' }
    await settle()
    expect([number().value, screen.queryByText('Enter 100 or less')]).toEqual(['', null])
    expect((await form.check()).valid).toBe(true)
  })
})

it('stops a wizard’s step from an item with no prop', async () => {
  setup(
    `<MtWizard><MtWizardStep title="One"><MtFormItem>${NUMBER}</MtFormItem></MtWizardStep><MtWizardStep title="Two" /></MtWizard>`,
  )
  await user.type(number(), '500{Enter}')
  expect(screen.getByText('Enter 100 or less')).toBeVisible()
})

it('stays while the app clears messages, or makes a new model, at each keystroke', async () => {
  const { model } = setup(
    `<MtFormItem prop="n"><MtInputNumber :model-value="model.n" :max="100" @update:model-value="model = { ...model, n: $event }; form.clearValidate()" /></MtFormItem>
     <MtFormItem prop="name" label="Name"><MtInput :model-value="model.name" @update:model-value="model = { ...model, name: $event }" /></MtFormItem>`,
  )
  await user.type(number(), '500')
  await user.type(screen.getByLabelText('Name'), 'Ash')
  expect([number().value, model.value]).toEqual(['500', { n: null, name: 'Ash' }])
})

it('reaches a form through `useField`', async () => {
  let form!: FormInstance<{ n: null }>
  render(
    '<component :is="MtInputNumber" v-model="field.value" v-bind="field.attrs" :max="100" />',
    () => {
      form = useForm({ initialValues: { n: null } })
      return { MtInputNumber, field: useField('n', { form }) }
    },
  )
  await user.type(number(), '500')
  expect((await form.check()).errors).toEqual({ n: 'Enter 100 or less' })
})

it('does not block the form around a boundary', async () => {
  const { form, submit } = setup(`<MtFormBoundary>${NUMBER}</MtFormBoundary><button>Go</button>`)
  await user.type(number(), '500')
  await user.click(screen.getByText('Go'))
  expect([submit.mock.calls.length, form.valid]).toEqual([1, true])
})

it.each([
  [
    'a button makes a new model',
    `<button type="button" @click="model = { ...model, name: 'x' }">Go</button>`,
  ],
  [
    'another field clears the messages',
    '<label>Go<input type="checkbox" @change="form.clearValidate()" /></label>',
  ],
  ['a draft is saved', '<button formnovalidate>Go</button>'],
])('stays, and is not sent as a blank, when %s', async (_, other) => {
  const { form, submit } = setup(`<MtFormItem prop="n">${NUMBER}</MtFormItem>${other}`)
  await user.type(number(), '500')
  await user.click(screen.getByText('Go'))
  await form.submit()
  expect([number().value, submit.mock.calls]).toEqual(['500', []])
})
