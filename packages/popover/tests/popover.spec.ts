import { MtMessageBox } from '@mortise/message-box'
import { MtPopover } from '@mortise/popover'
import { ref } from 'vue'
import { hydrate, render, screen, user } from '../../../tests/support/render'

const popover = (attrs = '', trigger = '<button>Filter</button>') =>
  `<MtPopover trigger="click" ${attrs}><template #reference>${trigger}</template><input aria-label="Wood"><button @click="ask">Ask</button></MtPopover>`
const scope = { MtPopover, ask: () => MtMessageBox.confirm('Sure?') }

it.each([
  ['', 'Oak'],
  [':persistent="false"', ''],
])('with "%s" reopens with "%s"', async (attrs, text) => {
  const events: string[] = []
  const on = Object.fromEntries(
    ['before-enter', 'show', 'hide'].map((name) => [name, () => events.push(name)]),
  )
  render(popover(`${attrs} @before-enter="on['before-enter']" @show="on.show" @hide="on.hide"`), {
    ...scope,
    on,
  })
  await user.click(screen.getByText('Filter'))
  expect(screen.getByRole('dialog', { name: 'Filter' })).toHaveFocus()
  await user.type(screen.getByLabelText('Wood'), 'Oak{Escape}')
  expect(screen.getByRole('button', { name: 'Filter', expanded: false })).toHaveFocus()
  expect([screen.queryByRole('dialog'), events]).toEqual([null, ['before-enter', 'show', 'hide']])
  await user.keyboard('{Enter}')
  expect(screen.getByLabelText('Wood')).toHaveValue(text)
})

it('counts a message box that it called for as inside', async () => {
  render(popover(), scope)
  await user.click(screen.getByText('Filter'))
  await user.click(screen.getByText('Ask'))
  await user.click(screen.getByText('OK'))
  expect(screen.getByRole('dialog')).toBeVisible()
})

it('makes a button of a span, and leaves focus in a text box', async () => {
  render(
    popover('title="One"', '<span>Open</span>') +
      popover('title="Two"', '<input aria-label="Icon">'),
    scope,
  )
  await user.tab()
  await user.keyboard(' ')
  expect(screen.getByRole('button', { name: 'Open', expanded: true })).toBeVisible()
  await user.click(screen.getByLabelText('Icon'))
  expect(screen.getByRole('dialog')).toHaveAccessibleName('Two')
  expect(screen.getByLabelText('Icon')).toHaveFocus()
})

it('hydrates', () =>
  hydrate(popover(), scope, () => expect(screen.getByText('Filter')).toBeVisible()))

it('opens where its trigger sets the model too', async () => {
  render(popover('v-model:visible="shown"', '<button @click="shown = true">Filter</button>'), {
    ...scope,
    shown: ref(false),
  })
  await user.click(screen.getByText('Filter'))
  expect(screen.getByRole('dialog')).toBeVisible()
})

it('with eager makes its content at once, and opens only when asked', async () => {
  const onShow = jest.fn()
  render(popover('eager @before-enter="onShow"'), { ...scope, onShow })
  expect(screen.getByLabelText('Wood')).toBeInTheDocument()
  expect(onShow).not.toHaveBeenCalled()
  await user.click(screen.getByText('Filter'))
  expect(screen.getByRole('dialog', { name: 'Filter' })).toHaveFocus()
  expect(onShow).toHaveBeenCalledTimes(1)
})
