import de from '@mortise/locale/de'
import ja from '@mortise/locale/ja'
import { MtMessage } from '@mortise/message'
import { configure } from '@mortise/utils'
import { fireEvent } from '@testing-library/dom'
import { createApp, type App } from 'vue'
import { render, screen, settle, user } from '../../../tests/support/render'

const shown = () => screen.queryAllByRole('alert').map((each) => each.textContent)
const pass = async (milliseconds: number) => (
  await jest.advanceTimersByTimeAsync(milliseconds),
  settle()
)

beforeEach(() => jest.useFakeTimers())
afterEach(() => MtMessage.closeAll())

it('stacks texts, times each out, and leaves nothing behind', async () => {
  const onClose = jest.fn()
  MtMessage.success('<b>One</b>')
  MtMessage({ message: 'Two', duration: 5000, onClose })
  const kept = MtMessage.error(Object.assign(new Error('Three'), { duration: 0 }))
  await settle()
  expect(shown()).toEqual(['<b>One</b>', 'Two', 'Three'])
  await pass(3000)
  expect(shown()).toEqual(['Two', 'Three'])
  await pass(60_000)
  expect([shown(), onClose.mock.calls.length]).toEqual([['Three'], 1])
  kept.close()
  kept.close()
  expect([document.body.innerHTML, jest.getTimerCount()]).toEqual(['', 0])
})

it('stops its clock under the mouse and with focus', async () => {
  MtMessage.info('One')
  await pass(2000)
  await user.hover(screen.getByRole('alert'))
  await pass(9000)
  await user.tab()
  fireEvent.pointerLeave(screen.getByRole('alert'))
  await pass(9000)
  await user.tab()
  await pass(900)
  expect(shown()).toEqual(['One'])
  await pass(100)
  expect(shown()).toEqual([])
})

it('groups a repeat, and restarts its time', async () => {
  for (let repeat = 0; repeat < 3; repeat++) {
    MtMessage.warning({ message: 'Offline', grouping: true })
    await pass(2000)
  }
  expect(shown()).toEqual(['Offline'])
})

it('closes by its button, and gives focus back', async () => {
  render('<button>Save</button>')
  await user.tab()
  MtMessage.info('One')
  await pass(1)
  await user.tab()
  await user.keyboard('{Enter}')
  expect(shown()).toEqual([])
  expect(screen.getByText('Save')).toHaveFocus()
})

it.each([
  [
    'the app',
    '<main id="app"><p data-theme="dark" dir="rtl"><MtConfigProvider :locale="ja">a</MtConfigProvider></p></main>',
    'Schließen',
  ],
  [
    'a provider around the app',
    '<MtConfigProvider :locale="ja"><main id="app"><p class="dark" dir="rtl" /></main></MtConfigProvider>',
    '閉じる',
  ],
])('takes the theme of the page, and the locale of %s', async (_, template, name) => {
  const wrapper = render(
    template,
    { ja },
    { plugins: [(app: App) => configure(app, { locale: de })] },
  )
  const themed = document.querySelector('p')!
  themed.tabIndex = 0
  themed.focus()
  MtMessage.info('One')
  await settle()
  expect(screen.getByRole('button', { name }).closest('[data-theme=dark][dir=rtl]')).not.toBeNull()
  wrapper.unmount()
  MtMessage.closeAll()
  MtMessage.info('Two')
  await settle()
  expect(screen.getByRole('button')).toHaveAccessibleName('Close')
})

it.each([
  ['Delete', true],
  ['Cancel', false],
])('confirm resolves by %s', async (name, answer) => {
  const asked = MtMessage.confirm('For good', { title: 'Sure?', confirmButtonText: 'Delete' })
  await pass(1)
  expect(screen.getByRole('alertdialog', { name: 'Sure?' })).toHaveAccessibleDescription('For good')
  await user.click(screen.getByRole('button', { name }))
  expect([await asked, document.body.innerHTML]).toEqual([answer, ''])
})

it('installs as a plugin, and shows nothing for that', () => {
  const { config } = createApp({}).use(MtMessage)
  expect(config.globalProperties.$message).toBe(MtMessage)
  expect(document.querySelector('.mt-message')).toBeNull()
})
