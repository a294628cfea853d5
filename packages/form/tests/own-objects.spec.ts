// The form never writes into an object of the app, and shares none with it.
import { useFieldArray, useForm, type FormInstance } from '@mortise/form'
import { MtSelect } from '@mortise/select'
import dayjs from 'dayjs'
import { createPinia, defineStore } from 'pinia'
import { computed, reactive, ref } from 'vue'
import { z } from 'zod'
import { box, item, render, renderForm, screen, settle, user } from './helpers'

const woods = () => [
  { id: 1, name: 'Ash' },
  { id: 2, name: 'Oak' },
]

it.each([
  ['in an item', '<MtFormItem prop="wood">%</MtFormItem>', undefined],
  ['in an item, by path', '<MtFormItem prop="wood">%</MtFormItem>', 'wood'],
  ['in no item', '%', undefined],
])('a reset replaces an option that was chosen %s', async (_, wrapper, path) => {
  const list = woods()
  const [model, form] = [reactive({ wood: list[0] }), ref<FormInstance>()]
  const select = '<MtSelect v-model="model.wood" :options="options" />'
  const options = list.map((value) => ({ value, label: value.name }))
  render(`<MtForm ref="form" :model="model">${wrapper.replace('%', select)}</MtForm>`, {
    MtSelect,
    model,
    form,
    options,
  })
  await user.type(screen.getByRole('combobox'), '{ArrowDown}{Enter}')
  expect(model.wood.name).toBe('Oak')
  form.value!.resetFields(path)
  await settle()
  expect([list, model.wood]).toEqual([woods(), woods()[0]])
  expect(screen.getByRole('combobox')).toHaveValue('Ash')
})

it('a reset leaves a record that was loaded into the model, and parts an alias', () => {
  const record = { city: 'Cork' }
  const model = reactive({ home: { city: '' }, work: { city: '' }, post: { city: '' } })
  const form = useForm({ model })
  Object.assign(model, { home: record, post: model.work })
  form.resetFields()
  model.work.city = 'Bath'
  expect([record, model.home, model.post]).toEqual([{ city: 'Cork' }, { city: '' }, { city: '' }])
})

it('one object that is given twice becomes two, at first and after a reset', async () => {
  const blank = Object.freeze({ city: '', lines: [] })
  const { form } = renderForm(
    { initialValues: { billing: blank, shipping: blank, rows: [blank, blank] } },
    item('billing.city'),
  )
  for (let round = 0; round < 2; round++) {
    await user.type(box('BILLING.CITY'), 'Cork')
    Object.assign(form.model.rows[0], { city: 'Bath' })
    expect([form.model.shipping, form.model.rows[1]]).toEqual([blank, blank])
    Object.assign(form.model, { billing: null, shipping: null })
    form.resetFields()
    await settle()
  }
})

it('one row that is added twice becomes two, and stays blank itself', () => {
  const blank = { name: '' }
  const form = useForm({ initialValues: { rows: [] as (typeof blank)[] } })
  useFieldArray('rows', { form }).push(blank, blank)
  form.model.rows[0].name = 'Ash'
  expect([form.model.rows, blank]).toEqual([[{ name: 'Ash' }, { name: '' }], { name: '' }])
})

it.each([
  ['a dayjs', () => dayjs(0)],
  ['a Map', () => new Map([[1, 2]])],
  ['an instance', () => new (class Money {})()],
])('%s is not dirty, lets late values arrive, and is submitted as it is', async (_, make) => {
  const [first, later] = [make(), make()]
  const initialValues = ref({ day: first, name: '' })
  const { form } = renderForm({ initialValues }, item('name'))
  expect(form.dirty).toBe(false)
  initialValues.value = { day: later, name: 'Ash' }
  await settle()
  expect([form.model.name, form.dirty]).toEqual(['Ash', false])
  expect((await form.check()).values.day).toBe(later)
})

it('a ref among the initial values is read, and not written to', () => {
  const name = ref('Ash')
  const form = useForm<{ name: unknown }>({ initialValues: { name } })
  expect(form.dirty).toBe(false)
  form.model.name = 'Oak'
  expect([name.value, form.dirty]).toEqual(['Ash', true])
})

it('a reset passes over a computed value', () => {
  const name = ref('Ash')
  const model = reactive({ letters: computed(() => [...name.value]), name })
  const form = useForm({ model })
  model.name = 'Oak'
  form.resetFields()
  expect(model.letters).toEqual(['A', 's', 'h'])
})

describe.each([
  [
    'with options',
    defineStore('a', {
      state: () => ({ _id: 7, name: 'Ash' }),
      getters: { loud: ({ name }) => name.toUpperCase() },
      actions: { save() {} },
    }),
  ],
  [
    'with setup',
    defineStore('b', () => {
      const name = ref('Ash')
      return { _id: ref(7), name, loud: computed(() => name.value.toUpperCase()), save() {} }
    }),
  ],
])('a Pinia store %s', (_, useStore) => {
  it('is edited, submitted as its state, and reset', async () => {
    const [store, onSubmit] = [useStore(createPinia()), jest.fn()]
    const schema = z.strictObject({ _id: z.number(), name: z.string() })
    const { form } = renderForm<object>({ model: store, schema, onSubmit }, item('name'))
    expect(form.dirty).toBe(false)
    await user.type(box('NAME'), 'en{Enter}')
    expect([onSubmit.mock.calls, form.dirty]).toEqual([[[{ _id: 7, name: 'Ashen' }]], true])
    form.resetFields()
    expect([store.name, store.loud, typeof store.save, form.dirty]).toEqual([
      'Ash',
      'ASH',
      'function',
      false,
    ])
  })
})

describe('reset-scope="fields"', () => {
  it('resets what has or had a field, and leaves the rest', async () => {
    const model = reactive<Record<string, unknown>>({
      id: 1,
      a: 'a',
      gone: 'g',
      home: { city: 'c', zip: 1 },
    })
    const shown = ref(true)
    const { form } = renderForm(
      { model },
      item('a') + item('home.city') + item('gone', 'v-if="shown"'),
      { attributes: 'reset-scope="fields"', scope: { shown } },
    )
    Object.assign(model, { id: undefined, parentId: 42 })
    expect(form.dirty).toBe(false)
    Object.assign(model, { a: 'x', gone: 'x', home: { city: 'x', zip: 2 } })
    shown.value = false
    await settle()
    expect(form.dirty).toBe(true)
    form.resetFields()
    expect(model).toEqual({ parentId: 42, a: 'a', gone: 'g', home: { city: 'c', zip: 2 } })
    expect(form.dirty).toBe(false)
  })

  it('takes a rule for a field where there are no components', () => {
    const form = useForm({
      initialValues: { a: '', b: '' },
      rules: { a: 'email' },
      resetScope: 'fields',
    })
    Object.assign(form.model, { a: 'x', b: 'x' })
    form.resetFields()
    expect(form.model).toEqual({ a: '', b: 'x' })
  })
})

it('follows a store’s reactive state through an assignment', async () => {
  const store = defineStore('c', () => ({ tags: reactive<string[]>([]) }))(createPinia())
  const form = useForm({ model: store })
  for (const tag of ['a', 'b']) {
    store.tags = [tag]
    expect([(await form.check()).values, form.dirty]).toEqual([{ tags: [tag] }, true])
    form.resetFields()
    expect(store.tags).toEqual([])
  }
})

it.each([['dept.name'], ['tags.0']])('a reset of %s leaves the record that was loaded', (path) => {
  const record = () => ({ dept: { name: 'Sales', floor: 2 }, tags: ['a'] })
  const [row, model] = [record(), reactive({ dept: { name: '' }, tags: [''] })]
  const form = useForm({ model })
  Object.assign(model, row)
  form.resetFields(path as never)
  expect(row).toEqual(record())
  expect(model).toEqual({
    ...record(),
    ...(path === 'tags.0' ? { tags: [''] } : { dept: { name: '', floor: 2 } }),
  })
})
