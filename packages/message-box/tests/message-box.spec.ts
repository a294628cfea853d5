import { MtMessageBox, type MessageBoxState } from '@mortise/message-box'
import { h } from 'vue'
import { deferred, screen, settle, takeLogged, user } from '../../../tests/support/render'

const outcomeOf = (asked: Promise<unknown>) =>
  asked.then(
    (yes) => ({ yes }),
    (no) => ({ no }),
  )
const press = (name: string) => user.click(screen.getByRole('button', { name }))

afterEach(async () => {
  await settle()
  expect(document.body.innerHTML).toBe('')
})

it.each([
  ['OK', {}, { yes: 'confirm' }],
  ['Cancel', { distinguishCancelAndClose: true }, { no: 'cancel' }],
  ['Close', {}, { no: 'cancel' }],
  ['Close', { distinguishCancelAndClose: true }, { no: 'close' }],
])('%s with %j gives %j', async (name, options, expected) => {
  const outcome = outcomeOf(MtMessageBox.confirm('<b>For good</b>', 'Sure?', options))
  await settle()
  expect(screen.getByRole('alertdialog', { name: 'Sure?' })).toHaveAccessibleDescription(
    '<b>For good</b>',
  )
  await press(name)
  expect(await outcome).toEqual(expected)
})

it('takes options in place of a title, and starts a warning on cancel', async () => {
  const outcome = outcomeOf(
    MtMessageBox.confirm(h('b', 'Gone'), { type: 'warning', showCancelButton: undefined }),
  )
  await settle()
  expect(screen.getByRole('alertdialog', { name: 'Gone' })).toBeVisible()
  await user.keyboard('{Enter}')
  expect(await outcome).toEqual({ no: 'cancel' })
})

it('keeps an alert on Escape, and closes every box on request', async () => {
  const callback = jest.fn()
  const outcome = outcomeOf(MtMessageBox('One'))
  void MtMessageBox.alert('Two', { callback })
  await settle()
  await user.keyboard('{Escape}')
  expect(screen.getAllByRole('alertdialog')).toHaveLength(2)
  MtMessageBox.close()
  expect([await outcome, callback.mock.calls]).toEqual([{ no: 'cancel' }, [['cancel']]])
})

it('refuses a prompt’s text until it is mended', async () => {
  const outcome = MtMessageBox.prompt('Code', 'Redeem', {
    inputPattern: /^\d+$/g,
    inputValidator: async (text) => text.length > 1 || 'Too short',
  })
  await settle()
  const input = screen.getByRole('textbox', { name: 'Code' })
  await user.keyboard('{Enter}')
  expect(input).toHaveAccessibleDescription('This is not a valid entry')
  await user.keyboard('4')
  expect(input).toHaveAccessibleDescription('Too short')
  await user.keyboard('2{Enter}')
  expect(await outcome).toEqual({ value: '42', action: 'confirm' })
})

it('runs its work once, and keeps the text when that fails', async () => {
  const first = deferred()
  const onConfirm = jest.fn().mockReturnValueOnce(first.promise)
  const outcome = MtMessageBox.prompt('Name', { inputValue: 'Ash', onConfirm })
  await settle()
  for (const key of ['{Enter}', '{Enter}', '{Escape}']) await user.keyboard(key)
  first.reject(new Error('Down'))
  await settle()
  expect(screen.getByRole('textbox')).toHaveAccessibleDescription('That did not work. Try again')
  expect([onConfirm.mock.calls, `${takeLogged()}`]).toEqual([
    [['Ash']],
    expect.stringContaining('Down'),
  ])
  await press('OK')
  expect((await outcome).value).toBe('Ash')
})

it('leaves the closing to beforeClose', async () => {
  const beforeClose = jest.fn((_: string, state: MessageBoxState, _done: () => void) => {
    Object.assign(state, { confirmButtonLoading: true, confirmButtonText: 'Working' })
  })
  const outcome = MtMessageBox.confirm('Sure?', { beforeClose })
  await settle()
  await press('OK')
  await press('Working')
  expect(beforeClose).toHaveBeenCalledTimes(1)
  beforeClose.mock.calls[0][2]()
  expect(await outcome).toBe('confirm')
})
