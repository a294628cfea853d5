import { MtTreeSelect } from '@mortise/tree-select'
import { ref } from 'vue'
import { hydrate, render, screen, settle, user } from '../../../tests/support/render'

const entry = (label: string, ...children: object[]) => ({ value: label[0], label, children })
const woods = [entry('Hard', entry('Ash'), entry('Oak')), entry('Soft', entry('Yew'))]
const box = () => screen.getByRole('combobox')
const row = (name: string) => screen.getByRole('treeitem', { name })

function setup(attributes: string, initial: unknown = null, scope = {}) {
  const value = ref(initial)
  render(`<MtTreeSelect v-model="value" aria-label="Wood" ${attributes} />`, {
    MtTreeSelect,
    value,
    woods,
    ...scope,
  })
  return value
}

it('has its label in server HTML', () =>
  hydrate('<MtTreeSelect model-value="O" :data="woods" />', { MtTreeSelect, woods }, () =>
    expect(box()).toHaveValue('Oak'),
  ))

it('labels a value when the data arrives, and chooses only leaves', async () => {
  const data = ref<object[]>([])
  const value = setup(':data="data" clearable', 'O', { data })
  data.value = woods
  await settle()
  expect(box()).toHaveValue('Oak')
  await user.click(box())
  expect(row('Oak')).toHaveAttribute('aria-selected', 'true')
  await user.click(row('Soft'))
  await user.click(row('Yew'))
  expect([value.value, screen.queryByRole('tree')]).toEqual(['Y', null])
  await user.keyboard('{Backspace}')
  expect(value.value).toBeNull()
})

it('grants nothing when the last child of a saved parent is removed', async () => {
  const value = setup(':data="woods" multiple show-checkbox', ['H', 'A', 'Y'])
  await user.click(screen.getByLabelText('Remove Ash'))
  expect(value.value).toEqual(['Y'])
})

it('chooses a parent at one click when strict, and opens a match by key', async () => {
  const value = setup(':data="woods" check-strictly filterable')
  await user.click(box())
  await user.click(row('Soft'))
  expect(value.value).toBe('S')
  await user.keyboard('har{ArrowDown}{ArrowRight}{ArrowRight}{Enter}')
  expect(box()).toHaveValue('Ash')
  await user.keyboard('elm')
  expect(screen.getByText('No matches')).toBeInTheDocument()
  await user.keyboard('{Escape}')
  expect(box()).toHaveValue('Ash')
})

it('ticks the leaves that show, and keeps a value that it does not know', async () => {
  const value = setup(':data="woods" multiple show-checkbox filterable', ['?', 'Y'])
  await user.type(box(), 'oak')
  await user.click(row('Hard').querySelector('.mt-nodes__tick')!)
  expect(value.value).toEqual(['?', 'Y', 'O'])
  expect(row('Hard')).toHaveAttribute('aria-checked', 'mixed')
  await user.click(screen.getByRole('button', { name: 'Remove Oak' }))
  expect(value.value).toEqual(['?', 'Y'])
  expect(row('Oak')).not.toBeChecked()
})

it('loads lazily, tries again, and takes a node with no children for a leaf', async () => {
  const load = jest
    .fn()
    .mockRejectedValueOnce(new Error('Offline'))
    .mockResolvedValueOnce([entry('Cork')])
    .mockResolvedValueOnce([])
  const value = setup('lazy :load="load" :cache-data="woods"', 'A', { load })
  await user.click(screen.getByDisplayValue('Ash'))
  await user.click(screen.getByText('Cork'))
  expect(value.value).toBe('C')
})

it('gives the model its value-on-clear', async () => {
  const value = setup(':data="woods" clearable :value-on-clear="() => undefined"', 'O')
  await user.click(box())
  await user.keyboard('{Backspace}')
  expect(value.value).toBeUndefined()
})
