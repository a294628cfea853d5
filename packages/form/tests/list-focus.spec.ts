import { useFieldArray, useForm } from '@mortise/form'
import { render, screen, settle, user } from '../../../tests/support/render'

const rows = `<p v-for="{ key, value } in list.fields" :key="key">
  <input :aria-label="value.name" /><button type="button">Remove {{ value.name }}</button>
</p>`
const named = (names: string) => [...names].map((name) => ({ name }))

function setup(template: string) {
  let model!: { rows: { name: string }[] }
  render(`${template}<input aria-label="outside" />`, () => {
    const form = useForm({ initialValues: { rows: named('abc') } })
    model = form.model
    return { form, list: useFieldArray('rows', { form }) }
  })
  return model
}

describe.each([
  [
    'MtFieldArray',
    `<MtForm :form="form"><MtFieldArray prop="rows" label="Rows">${rows}</MtFieldArray></MtForm>`,
  ],
  ['useFieldArray', `<div :id="list.attrs.id" role="group" aria-label="Rows">${rows}</div>`],
])('%s', (_, template) => {
  type Model = ReturnType<typeof setup>

  it.each<[string, string, (model: Model) => unknown, string]>([
    ['its row moves', 'a', ({ rows }) => rows.push(rows.shift()!), 'a'],
    ['its row goes', 'b', ({ rows }) => rows.splice(1, 1), 'c'],
    ['another row goes', 'b', ({ rows }) => rows.shift(), 'b'],
    ['every row is replaced', 'b', (model) => (model.rows = named('xyz')), 'y'],
    ['every row goes', 'b', ({ rows }) => rows.splice(0), 'Rows'],
    ['focus is elsewhere', 'outside', ({ rows }) => rows.shift(), 'outside'],
  ])('keeps focus when %s', async (_, from, change, to) => {
    const model = setup(template)
    await user.click(screen.getByLabelText(from))
    change(model)
    await settle()
    expect(screen.getByLabelText(to)).toHaveFocus()
  })

  it('leaves focus where the app puts it', async () => {
    const model = setup(template)
    await user.click(screen.getByLabelText('a'))
    model.rows.shift()
    screen.getByLabelText('outside').focus()
    await settle()
    expect(screen.getByLabelText('outside')).toHaveFocus()
  })
})
