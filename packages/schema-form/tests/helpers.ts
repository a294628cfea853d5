import type { FormInstance } from '@mortise/form'
import { MtSchemaForm } from '@mortise/schema-form'
import { ref, shallowRef } from 'vue'
import { render, screen } from '../../../tests/support/render'

export * from '../../../tests/support/render'

export const field = (label: string) => screen.getByLabelText<HTMLInputElement>(label)

export function renderSchema(
  definition: unknown,
  initial: object = {},
  { attributes = '', children = '', scope = {} } = {},
) {
  const [config, values, form, submit] = [
    ref(definition),
    shallowRef(initial),
    ref<FormInstance>(),
    jest.fn(),
  ]
  render(
    `<MtSchemaForm ref="form" v-model="values" :config="config" ${attributes} @submit="submit">${children}</MtSchemaForm>`,
    { MtSchemaForm, config, values, form, submit, ...scope },
  )
  return { config, values, form: form.value!, submit }
}
