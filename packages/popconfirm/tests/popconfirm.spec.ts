import { MtPopconfirm } from '@mortise/popconfirm'
import { deferred, hydrate, render, screen, settle, user } from '../../../tests/support/render'

const TEMPLATE =
  '<p @click="onRow"><MtPopconfirm title="Sure?" @confirm="onConfirm" @cancel="onCancel"><template #reference><button @click.stop>Delete</button></template></MtPopconfirm></p>'
const handlers = () => ({ onConfirm: jest.fn(), onCancel: jest.fn(), onRow: jest.fn() })

it('starts on cancel, and its clicks do not reach the row', async () => {
  const { onConfirm, onCancel, onRow } = handlers()
  render(TEMPLATE, { MtPopconfirm, onConfirm, onCancel, onRow })
  await user.click(screen.getByText('Delete'))
  expect(screen.getByRole('alertdialog', { name: 'Sure?' })).toBeVisible()
  await user.keyboard('{Enter}')
  expect([onCancel, onConfirm, onRow].map(({ mock }) => mock.calls.length)).toEqual([1, 0, 0])
  expect(screen.getByText('Delete')).toHaveFocus()
})

it('runs once, waits, and stays open on failure', async () => {
  const [first, errorHandler, own] = [deferred(), jest.fn(), handlers()]
  own.onConfirm.mockReturnValueOnce(first.promise)
  render(TEMPLATE, { MtPopconfirm, ...own }, { config: { errorHandler } })
  await user.click(screen.getByText('Delete'))
  await user.click(screen.getByText('OK'))
  await user.keyboard('{Enter}{Escape}')
  await user.click(document.body)
  first.reject(new Error('Down'))
  await settle()
  expect(screen.getByRole('alert')).toHaveTextContent('That did not work')
  expect([own.onConfirm.mock.calls.length, errorHandler.mock.calls[0][0].message]).toEqual([
    1,
    'Down',
  ])
  await user.click(screen.getByText('OK'))
  expect(screen.queryByRole('alertdialog')).toBeNull()
})

it('hydrates', () =>
  hydrate(TEMPLATE, { MtPopconfirm, ...handlers() }, () =>
    expect(screen.getByText('Delete')).toBeVisible(),
  ))
