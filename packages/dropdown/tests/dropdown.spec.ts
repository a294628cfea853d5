import { MtDropdown, MtDropdownItem, MtDropdownMenu } from '@mortise/dropdown'
import { hydrate, render, screen, settle, user } from '../../../tests/support/render'

const dropdown = (attrs = '', items = '') => `
  <MtDropdown ${attrs} @command="onCommand" @visible-change="onVisible">
    <span>Actions</span>
    <template #dropdown><MtDropdownMenu>
      <MtDropdownItem :command="{ id: 1 }">Copy</MtDropdownItem>
      <MtDropdownItem disabled command="send">Send</MtDropdownItem>
      <MtDropdownItem v-show="false">Secret</MtDropdownItem>
      <MtDropdownItem :command="0">Édit</MtDropdownItem>${items}
    </MtDropdownMenu></template>
  </MtDropdown>`

function mounted(attrs?: string, items?: string) {
  const handlers = { onCommand: jest.fn(), onVisible: jest.fn(), onOther: jest.fn() }
  render(dropdown(attrs, items), { MtDropdown, MtDropdownItem, MtDropdownMenu, ...handlers })
  return handlers
}

it.each([
  ['{Enter}', 'Copy'],
  ['{ArrowUp}', 'Édit'],
  ['{ArrowDown}{ArrowDown}', 'Édit'],
  [' {End}{ArrowDown}', 'Copy'],
  ['{Enter}e', 'Édit'],
])('%s leads to %s', async (keys, name) => {
  mounted()
  await settle()
  await user.tab()
  for (const key of keys.match(/\{\w+\}|./g)!) await user.keyboard(key)
  expect(screen.getByRole('menuitem', { name })).toHaveFocus()
})

it('sends a command, but not a disabled one, and gives focus back', async () => {
  const { onCommand, onVisible } = mounted('trigger="click"')
  await user.click(screen.getByText('Actions'))
  expect(screen.getByRole('menu', { name: 'Actions' })).toBeVisible()
  for (const text of ['Send', 'Édit']) await user.click(screen.getByText(text))
  expect([onCommand.mock.calls, onVisible.mock.calls]).toEqual([[[0]], [[true], [false]]])
  expect(screen.getByRole('button', { expanded: false })).toHaveFocus()
})

it('presses a button in an item once, and can stay open', async () => {
  const { onOther, onCommand } = mounted(
    ':hide-on-click="false"',
    '<MtDropdownItem command="own"><button @click="onOther">Own</button></MtDropdownItem>',
  )
  await user.click(screen.getByText('Actions'))
  await user.keyboard('{ArrowUp}')
  await user.keyboard('{Enter}')
  expect([onOther.mock.calls.length, onCommand.mock.calls]).toEqual([1, [['own']]])
  expect(screen.getByRole('menu')).toBeVisible()
})

it('keeps the halves of a split button apart', async () => {
  const { onOther } = mounted('split-button trigger="click" @click="onOther"')
  for (const name of ['Actions', 'More actions'])
    await user.click(screen.getByRole('button', { name }))
  await user.click(screen.getByText('Copy'))
  expect(onOther).toHaveBeenCalledTimes(1)
})

it('does not open while disabled', async () => {
  mounted('disabled trigger="click"')
  await user.click(screen.getByText('Actions'))
  expect(screen.queryByRole('menu')).toBeNull()
})

it('hydrates', () =>
  hydrate(
    dropdown(),
    { MtDropdown, MtDropdownItem, MtDropdownMenu, onCommand() {}, onVisible() {} },
    () => expect(screen.getByText('Actions')).toBeVisible(),
  ))

it('with eager makes its menu at once, and keeps it closed', async () => {
  const { onVisible } = mounted('eager')
  await settle()
  expect(screen.getByText('Copy')).toBeInTheDocument()
  expect(screen.getByRole('button', { name: 'Actions' })).toHaveAttribute('aria-expanded', 'false')
  expect(onVisible).not.toHaveBeenCalled()
})
