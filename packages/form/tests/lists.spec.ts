import { useField, useFieldArray, useForm, type FieldArray } from '@mortise/form'
import { ref } from 'vue'
import { messages, renderForm, screen, settle, user } from './helpers'

/** Each row's text, with "!" where it shows an error. */
const rows = () =>
  screen
    .queryAllByRole<HTMLInputElement>('textbox')
    .map((box) => box.value + (box.ariaInvalid ? '!' : ''))
    .join(' ')

describe.each(['row.key', 'row.index'])('rows keyed by %s', (key) => {
  async function setup() {
    const list = ref<FieldArray<{ name: string }>>()
    const { form } = renderForm(
      {
        initialValues: { rows: [...'abc'].map((name) => ({ name })) },
        rules: { 'rows.*.name': { min: 2 } },
      },
      `<MtFieldArray ref="list" v-slot="{ fields }" prop="rows" label="Rows" :rules="{ type: 'array', min: 3 }">
         <MtFormItem v-for="row in fields" :key="${key}" :prop="[row.path, 'name'].join('.')"><MtInput v-model="row.value.name" /></MtFormItem>
       </MtFieldArray>`,
      { scope: { list } },
    )
    await user.type(screen.getAllByRole('textbox')[1], '{Tab}')
    return { form, list: list.value! }
  }

  it.each<
    [string, (list: FieldArray<{ name: string }>, model: { name: string }[]) => unknown, string]
  >([
    ['push', (list) => list.push({ name: 'x' }), 'a b! c x'],
    ['insert', (list) => list.insert(1, { name: 'x' }), 'a x b! c'],
    ['remove', (list) => list.remove(0), 'b! c'],
    ['remove of its row', (list) => list.remove(1), 'a c'],
    ['move', (list) => list.move(0, 2), 'b! c a'],
    ['swap', (list) => list.swap(2, 1), 'a c b!'],
    ['the app’s unshift', (_, model) => model.unshift({ name: 'x' }), 'x a b! c'],
    ['the app’s splice', (_, model) => model.splice(0, 1), 'b! c'],
    ['a changed copy', (_, model) => (model[1] = { name: 'y' }), 'a y! c'],
  ])('an error follows its row through %s', async (_, change, expected) => {
    const { form, list } = await setup()
    change(list, form.model.rows)
    const at = expected.split(' ').findIndex((row) => row.endsWith('!'))
    expect(Object.keys(form.errors)).toEqual(at < 0 ? [] : [`rows.${at}.name`])
    await settle()
    expect(rows()).toBe(expected)
  })

  it('checks a new row and the list itself in the same tick, and resets', async () => {
    const { form, list } = await setup()
    list.remove(0)
    list.remove(0)
    list.push({ name: 'x' })
    expect(list.fields.map(({ path }) => path)).toEqual(['rows.0', 'rows.1'])
    expect(Object.keys((await form.submit()).errors)).toEqual([
      'rows',
      'rows.0.name',
      'rows.1.name',
    ])
    expect(screen.getByRole('group', { name: 'Rows' })).toHaveAccessibleDescription(
      'Rows must have at least 3 items',
    )
    form.resetFields()
    await settle()
    expect([rows(), messages()]).toEqual(['a b c', []])
  })
})

it('keeps keys, dirty and touched with their rows, also among equal texts', async () => {
  const form = useForm({ initialValues: { tags: ['', '', 'c'] } })
  const list = useFieldArray('tags', { form })
  const fields = [0, 1, 2].map((at) => useField(`tags.${at}`, { form }))
  const keys = list.fields.map(({ key }) => key)
  fields[0].attrs.onBlur()
  list.fields[2].value = ''
  list.swap(0, 1)
  list.move(2, 0)
  await settle()
  expect(list.fields.map(({ key }) => key)).toEqual([keys[2], keys[1], keys[0]])
  expect(fields.map(({ dirty }) => dirty)).toEqual([true, false, false])
  expect(fields.map(({ touched }) => touched)).toEqual([false, false, true])
  form.resetFields(['tags', 0] as never)
  expect(form.model.tags).toEqual(['c', '', ''])
})

it('moves the errors of a nested list with its outer row', async () => {
  const form = useForm({
    initialValues: { orders: [{ lines: ['a'] }, { lines: ['b', ''] }] },
    rules: { 'orders.*.lines.*': 'required' },
  })
  const orders = useFieldArray('orders', { form })
  const { path } = orders.fields[1]
  const lines = useFieldArray(`${path}.lines` as 'orders.1.lines', { form })
  await form.check()
  lines.insert(0, '')
  orders.swap(0, 1)
  await settle()
  expect(Object.keys(form.errors)).toEqual(['orders.0.lines.2'])
})

it('starts a missing list, and refuses a wrong index or a value that is no list', () => {
  const form = useForm<{ tags?: string[] }>({ initialValues: {} })
  const list = useFieldArray('tags', { form })
  expect(() => list.remove(0)).toThrow('"tags" has 0 rows, so there is no index 0')
  list.push('a')
  for (const bad of [() => list.insert(2, 'b'), () => list.move(0, -1), () => list.swap(0.5, 0)])
    expect(bad).toThrow('no index')
  expect(form.model.tags).toEqual(['a'])
  form.model.tags = 'text' as never
  expect(() => list.push('b')).toThrow('"tags" is not an array')
})
