// An object written in a template is new at each render. State that the same template reads must
// not take that for a change, or the two would render each other without end.
import { useField, useForm, type Field, type FieldArray, type FormInstance } from '@mortise/form'
import { ref } from 'vue'
import { box, item, render, settle, user } from './helpers'

const RULES = `[{ required: true, validator: () => true, message: () => 'Needed' }]`
const STATE = 'name error warning status required dirty touched attrs value'.split(' ')
const readAll = (from: string) => STATE.map((key) => `{{ ${from}?.${key} }}`).join(' ')

it.each([
  ['an item', '', `:rules="${RULES}"`],
  ['the form', `:rules="{ a: ${RULES} }" :messages="{ min: 'Few' }"`, ''],
])('a page reads a field whose rules it writes on %s', async (_, onForm, onItem) => {
  let form!: FormInstance<{ a: string }>
  let field!: Field<string>
  const page = render(
    `<MtForm :form="form" ${onForm}>${item('a', onItem)}<p>${readAll('field')}</p></MtForm>
     <output>${readAll('field')}</output>`,
    () => ({
      form: (form = useForm({ initialValues: { a: '' } })),
      field: (field = useField('a', { form })),
    }),
  )
  await form.check()
  await settle()
  expect(page.get('p').text()).toMatch(/^a Needed +error true false/)
  expect(page.get('output').text()).toBe(page.get('p').text())

  await user.type(box('A'), 'x')
  expect(page.get('output').text()).toMatch(/^a +success true true/)
  expect(field.value).toBe('x')
})

it('a page reads a list whose path and rules it writes', async () => {
  const [form, list] = [ref<FormInstance>(), ref<FieldArray>()]
  const page = render(
    `<MtForm ref="form" :model="{ rows }">
       <MtFieldArray ref="list" :prop="['rows']" :rules="${RULES}" />
     </MtForm>
     <output>{{ list?.fields.length }} ${readAll('list')}</output>`,
    { form, list, rows: ref([]) },
  )
  await form.value!.check()
  await settle()
  expect(page.get('output').text()).toMatch(/^0 rows Needed +error true false/)

  list.value!.push('x')
  await settle()
  expect(page.get('output').text()).toMatch(/^1 rows +success true true/)
})
