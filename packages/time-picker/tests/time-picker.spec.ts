import { MtTimePicker } from '@mortise/time-picker'
import { reactive } from 'vue'
import { hydrate, render, screen, user, within } from '../../../tests/support/render'

it('keeps the day of a value, and ends a range that passes midnight on the next', async () => {
  const state = reactive({ value: [new Date(2026, 5, 1, 22), new Date(2026, 5, 1, 23)] })
  render('<MtTimePicker v-model="state.value" is-range value-format="Date" />', {
    MtTimePicker,
    state,
  })
  await user.clear(screen.getByLabelText('End'))
  await user.keyboard('6am{ArrowDown}')
  expect(state.value).toEqual([new Date(2026, 5, 1, 22), new Date(2026, 5, 2, 6)])
  expect(screen.getByText('Ends the next day')).toBeInTheDocument()
})

it('holds its limits for keys, clicks and typing', async () => {
  const state = reactive({ value: '' })
  render(
    '<MtTimePicker v-model="state.value" format="HH:mm" min="09:30" :disabled-hours="() => [10]" />',
    { MtTimePicker, state },
  )
  const input = screen.getByRole('combobox')
  await user.type(input, '1015')
  await user.click(document.body)
  expect(input).toHaveAccessibleDescription(/10:15 is not available/)
  await user.clear(input)
  await user.keyboard('{ArrowDown}')
  await user.keyboard(' ')
  expect(state.value).toBe('09:30:00')
  await user.keyboard('{ArrowDown}{ArrowRight}{End}')
  await user.click(within(screen.getByLabelText('hour')).getByText('08'))
  await user.keyboard('{Enter}')
  expect(state.value).toBe('11:59:00')
  expect(input).toHaveFocus()
})

it('hydrates', () =>
  hydrate('<MtTimePicker model-value="21:05" format="h:mm A" />', { MtTimePicker }, () =>
    expect(screen.getByRole('combobox')).toHaveValue('9:05 PM'),
  ))
