import { MtNotification } from '@mortise/notification'
import { h } from 'vue'
import { screen, settle, user } from '../../../tests/support/render'

const shown = () => screen.queryAllByRole('alert').map((each) => each.textContent)
const pass = async (milliseconds: number) => (
  await jest.advanceTimersByTimeAsync(milliseconds),
  settle()
)

beforeEach(() => jest.useFakeTimers())
afterEach(async () => {
  MtNotification.closeAll()
  await settle()
  expect(document.body.innerHTML).toBe('')
})

it('shows texts and nodes, and waits under the mouse', async () => {
  MtNotification.success('<b>One</b>')
  MtNotification({ title: 'Two', message: () => h('i', '!'), position: 'bottom-left' })
  MtNotification.error(Object.assign(new Error('Three'), { duration: 0 }))
  await settle()
  expect(shown()).toEqual(['<b>One</b>', 'Three', 'Two!'])
  await user.hover(screen.getByText('Two'))
  await pass(4500)
  expect(shown()).toEqual(['Three', 'Two!'])
})

it('tells a click from a close, and closes once', async () => {
  const [onClick, onClose] = [jest.fn(), jest.fn()]
  const { close } = MtNotification({ message: 'One', onClick, onClose })
  await settle()
  await user.click(screen.getByText('One'))
  await user.click(screen.getByRole('button', { name: 'Close' }))
  close()
  expect([shown(), onClick.mock.calls.length, onClose.mock.calls.length]).toEqual([[], 1, 1])
})

it('can be closed before it has shown', () => {
  const onClose = jest.fn()
  MtNotification({ message: 'One', onClose }).close()
  expect(onClose).toHaveBeenCalled()
})

it('names the positions that it knows', () => {
  expect(() => MtNotification({ position: 'top' as never })).toThrow('Choose from: top-right')
})
