// An object written in a template is new at each render. State that the same template reads must
// not take that for a change, or the two would render each other without end.
import { useField, useForm, type Field, type FieldArray, type FormInstance } from '@mortise/form'
import { reactive, ref } from 'vue'
import { box, deferred, item, render, settle, user } from './helpers'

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

describe('a page that shows `valid` and makes an async schema at each render', () => {
  function setUp() {
    const asked: (() => void)[] = []
    const [form, taken] = [ref<FormInstance>(), ref('ann')]
    const schemaFor = (name: string) => ({
      '~standard': {
        version: 1,
        validate(value: { a: string }) {
          const { promise, resolve } = deferred()
          const issues = [{ message: 'Taken', path: ['a'] }]
          asked.push(() => resolve(value.a === name ? { issues } : { value }))
          return promise
        },
      },
    })
    const page = render(
      `<MtForm ref="form" :model="model" :schema="schemaFor(taken)">
         <MtFormItem prop="a" label="A"><MtInput v-model="model.a" /></MtFormItem>
       </MtForm>
       <output>{{ form?.valid }} {{ form?.validating }}</output>`,
      { form, taken, schemaFor, model: reactive({ a: '' }) },
    )
    async function answerAll() {
      for (let round = 0; round < 5; round++) {
        await settle()
        for (const answer of asked.splice(0)) answer()
      }
      await settle()
      expect(asked).toEqual([])
    }
    return { form, taken, answerAll, shown: () => page.get('output').text() }
  }

  it('stops asking', async () => {
    const { answerAll, shown } = setUp()
    await user.type(box('A'), 'bob')
    await user.tab()
    expect(shown()).toBe('false true')
    await answerAll()
    expect(shown()).toBe('true false')
  })

  it('still hears a schema that really is new, and a check waits for it', async () => {
    const { form, taken, answerAll, shown } = setUp()
    await user.type(box('A'), 'bob')
    await answerAll()
    taken.value = 'bob'
    await answerAll()
    expect(shown()).toBe('false false')

    taken.value = 'ann'
    await answerAll()
    taken.value = 'bob'
    const checked = form.value!.check()
    await settle()
    expect(shown()).toBe('false true')
    await answerAll()
    expect((await checked).errors).toEqual({ a: 'Taken' })
  })
})
