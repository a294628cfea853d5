import { MtDatePicker } from '@mortise/date-picker'
import de from '@mortise/locale/de'
import { createSSRApp, reactive } from 'vue'
import {
  hydrate,
  render,
  renderOnServer,
  screen,
  settle,
  toComponent,
  user,
} from '../../../tests/support/render'

function mount(attributes: string, value: unknown = null, scope = {}) {
  const state = reactive({ value, locale: undefined as unknown, max: undefined as unknown })
  const changes: unknown[] = []
  render(
    `<MtConfigProvider :locale="state.locale"><form @submit.prevent="changes.push('sent')" novalidate>
      <MtDatePicker v-model="state.value" :max="state.max" ${attributes} @change="changes.push($event)" /><button>Go</button>
    </form></MtConfigProvider>`,
    { MtDatePicker, state, changes, ...scope },
  )
  return { state, changes, inputs: screen.getAllByRole<HTMLInputElement>('combobox') }
}

const press = (name: string | RegExp) => user.click(screen.getByLabelText(name))
async function fill(input: HTMLElement, text: string) {
  input.focus()
  await user.clear(input)
  await user.paste(text)
}

it('is empty again when a value that began as undefined is taken away', async () => {
  const { state, inputs } = mount('')
  state.value = undefined
  await fill(inputs[0], '2026-03-08')
  await user.tab()
  state.value = undefined
  await settle()
  expect(inputs[0]).toHaveValue('')
})

it('keeps the century behind two digits that are left alone', async () => {
  const { state, inputs } = mount('format="DD/MM/YY"', '1955-03-08')
  await fill(inputs[0], '09/03/55')
  expect(state.value).toBe('1955-03-09')
})

it('leaves text alone, says what is wrong with it, and blocks a native form', async () => {
  const isSunday = (date: Date) => !date.getDay()
  const {
    state,
    changes,
    inputs: [input],
  } = mount('min="2026-03-04" :disabled-date="isSunday"', '', { isSunday })
  state.max = '2026-12-31'
  for (const [text, message] of [
    ['2/30/2026', 'Enter a date such as 12/31/2026'],
    ['9.4.2026', /^Enter it like 12\/31\/2026/],
    ['3/3/2026', 'Enter 03/04/2026 or later'],
    ['3/8/2026', /03\/08\/2026 is not available/],
    ['1/2/2027', 'Enter 12/31/2026 or earlier'],
  ]) {
    await fill(input, text as string)
    await user.click(screen.getByText('Go'))
    expect(input).toHaveValue(text as string)
    expect(input).toHaveAccessibleDescription(message)
  }
  expect([state.value, changes]).toEqual(['', []])
  Object.assign(state, { max: undefined, locale: de })
  await settle()
  expect([state.value, input.value]).toEqual(['2027-01-02', '02.01.2027'])
  await user.keyboard('{Enter}')
  expect(changes).toEqual(['2027-01-02', 'sent'])
  await press(de.input.clear)
  expect(state.value).toBeNull()
})

it('picks whole days in either order, takes shortcuts, and flags half a range', async () => {
  const shortcuts = [
    { text: 'Sale', value: () => [new Date(2026, 4, 1, 15), '2026-05-03'] },
    { text: 'Any', value: null },
  ]
  const { state, changes, inputs } = mount(
    `type="daterange" value-format="YYYY-MM-DD HH:mm:ss" default-value="2026-03-01" :default-time="times" :shortcuts`,
    [],
    { shortcuts, times: [new Date(2000, 0, 1), '23:59:59'] },
  )
  await user.click(inputs[0])
  await press(/March 10,/)
  expect(screen.getByText(/Now choose the end/)).toBeInTheDocument()
  await press(/March 8,/)
  await user.click(inputs[0])
  await user.click(screen.getByText('Sale'))
  expect(changes).toEqual([
    ['2026-03-08 00:00:00', '2026-03-10 23:59:59'],
    ['2026-05-01 00:00:00', '2026-05-03 23:59:59'],
  ])
  for (const [text, message] of [
    [' ', /both a start and an end/],
    ['4/1/2026', /not before the start/],
  ]) {
    await fill(inputs[1], text as string)
    await user.tab()
    expect(inputs[1]).toHaveAccessibleDescription(message)
    expect(state.value).toBeNull()
  }
  await user.click(inputs[0])
  await user.click(screen.getByText('Any'))
  expect(inputs.map(({ value }) => value)).toEqual(['', ''])
})

it('goes through years and months to a day and a time, within the limits', async () => {
  const { state, changes, inputs } = mount(
    'type="datetime" value-format="Date" min="2026-01-15 10:30" default-value="2027-05-20"',
  )
  await user.click(inputs[0])
  await user.selectOptions(screen.getByLabelText('hour'), '08')
  await press('Previous year')
  for (const title of ['May 2026', '2026'])
    await user.click(screen.getByText(title, { selector: 'button' }))
  expect(screen.getByLabelText('2025')).toHaveAttribute('aria-disabled')
  await press('2026')
  await press('January 2026')
  await user.keyboard('{ArrowUp}{Enter}')
  expect(state.value).toEqual(new Date(2026, 0, 15, 10, 30))
  await user.selectOptions(screen.getByLabelText('minute'), '45')
  await user.keyboard('{Escape}')
  expect(changes).toEqual([new Date(2026, 0, 15, 10, 45)])
  expect(inputs[0]).toHaveFocus()
})

it('picks months and years by key where typing is off', async () => {
  const { state, inputs } = mount('type="monthrange" :editable="false"', ['2026-02', '2026-03'])
  inputs[0].focus()
  await user.keyboard('9{ArrowDown}')
  await user.keyboard('{Home}{Enter}{PageDown}')
  await user.keyboard('{End}')
  await user.keyboard('{Enter}')
  expect(state.value).toEqual(['2026-01', '2027-03'])
  await user.keyboard('{Backspace}')
  expect(state.value).toBeNull()
})

it('hydrates, also where the server’s zone made another day of a timestamp', async () => {
  const template = '<MtDatePicker :model-value="value" name="day" />'
  const shows = () => expect(screen.getByRole('combobox')).toHaveValue('03/08/2026')
  await hydrate(template, { MtDatePicker, value: '2026-03-08' }, shows)

  const root = document.body.appendChild(document.createElement('div'))
  root.innerHTML = await renderOnServer(template, { MtDatePicker, value: +new Date(2026, 2, 7) })
  const app = createSSRApp(toComponent(template, { MtDatePicker, value: +new Date(2026, 2, 8) }))
  app.mount(root)
  await settle()
  shows()
  app.unmount()
  root.remove()
})
