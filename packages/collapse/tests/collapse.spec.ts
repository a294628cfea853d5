import { MtCollapse, MtCollapseItem } from '@mortise/collapse'
import { MtTabPane, MtTabs } from '@mortise/tabs'
import { reactive } from 'vue'
import { hydrate, render, screen, user } from '../../../tests/support/render'

const parts = { MtCollapse, MtCollapseItem }
const ITEMS = `<MtCollapseItem :name="0" title="A">First</MtCollapseItem>
  <MtCollapseItem name="b" title="B" disabled>Second</MtCollapseItem>
  <MtCollapseItem name="c"><template #title="{ isActive }">C{{ isActive ? '!' : '' }}</template>Third</MtCollapseItem>`
const header = (name: string | RegExp) => screen.getByRole('button', { name })

it('opens and closes items by mouse and keys, and never changes the list it was given', async () => {
  const state = reactive({ open: Object.freeze([0]) })
  const change = jest.fn()
  render(`<MtCollapse v-model="state.open" @change="change">${ITEMS}</MtCollapse>`, {
    ...parts,
    state,
    change,
  })
  expect(screen.getByText('First')).toBeVisible()
  await user.keyboard('{Tab}{Tab}{Enter}')
  expect(header('C!')).toHaveAttribute('aria-expanded', 'true')
  await user.keyboard(' ')
  await user.click(header('B'))
  await user.click(header('A'))
  expect(change.mock.calls).toEqual([[[0, 'c']], [[0]], [[]]])
  expect(screen.getByText('First')).not.toBeVisible()
})

it('keeps one open in an accordion', async () => {
  const state = reactive({ open: '0' })
  render(`<MtCollapse v-model="state.open" accordion>${ITEMS}</MtCollapse>`, { ...parts, state })
  await user.click(header('C'))
  expect(screen.getByRole('region')).toHaveTextContent('Third')
  await user.click(header('C!'))
  expect(state.open).toBe('')
})

it('marks and opens the items that hold errors, in a tab too', async () => {
  const item = (key: string) =>
    `<MtCollapseItem title="${key}"><MtFormItem prop="${key}" label="${key}" required><MtInput v-model="model.${key}" /></MtFormItem></MtCollapseItem>`
  render(
    `<MtForm :model="model"><MtTabs><MtTabPane label="One" /><MtTabPane label="Two">
      <MtCollapse>${item('a')}${item('b')}</MtCollapse></MtTabPane></MtTabs><button>Save</button></MtForm>`,
    { ...parts, MtTabs, MtTabPane, model: reactive({ a: '', b: '' }) },
  )
  await user.click(header('Save'))
  expect(screen.getByRole('textbox', { name: 'a' })).toHaveFocus()
  expect(header('b (Has errors)')).toHaveAttribute('aria-expanded', 'false')
  await user.keyboard('x')
  expect(header('a')).toBeVisible()
  expect(document.querySelector('.mt-form__errors')).toBeNull()
})

it('renders on a server', () =>
  hydrate(`<MtCollapse model-value="c" :heading-level="2">${ITEMS}</MtCollapse>`, parts, () => {
    expect(screen.getAllByRole('heading', { level: 2 })).toHaveLength(3)
    expect(screen.getByText('Third')).toBeVisible()
    expect(screen.getByText('First')).not.toBeVisible()
  }))
