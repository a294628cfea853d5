import { MtSlider } from '@mortise/slider'
import { ref } from 'vue'
import { hydrate, render, screen, user } from '../../../tests/support/render'

function mount(attributes: string, start: unknown) {
  const [value, onChange] = [ref(start), jest.fn()]
  render(`<MtSlider v-model="value" aria-label="Level" ${attributes} @change="onChange" />`, {
    MtSlider,
    value,
    onChange,
  })
  return { value, changes: () => onChange.mock.calls.map(([each]) => each) }
}

it('keeps null until it is moved, and counts steps from min with no float noise', async () => {
  const { value, changes } = mount('min="0.1" max="0.75" step="0.2"', null)
  await user.tab()
  expect(screen.getByRole('slider')).toHaveAttribute('aria-valuetext', 'Not set')
  expect(value.value).toBeNull()
  await user.keyboard('{Home}{ArrowUp}{End}{ArrowRight}{ArrowLeft}{PageDown}')
  expect(changes()).toEqual([0.1, 0.3, 0.7, 0.5, 0.1])
})

it('words its tooltip, which Escape puts away, and does not move while readonly', async () => {
  const { changes } = mount('readonly :format-tooltip="(n) => `${n} dB`"', 33.3)
  await user.tab()
  await user.keyboard('{End}')
  expect(screen.getByText('33.3 dB')).toBeVisible()
  await user.keyboard('{Escape}')
  expect(screen.queryByText('33.3 dB')).toBeNull()
  expect(changes()).toEqual([])
})

it('stops a thumb at the other by key, lets a drag pass it, and takes a click on a mark', async () => {
  const { changes } = mount('range :marks="{ 10: `Low` }"', Object.freeze([20, 40]))
  await user.tab()
  await user.keyboard('{End}{ArrowDown}')
  const target = screen.getByRole('group')
  target.getBoundingClientRect = () => ({ left: 0, width: 100 }) as DOMRect
  await user.pointer([
    { keys: '[MouseLeft>]', target, coords: { clientX: 30 } },
    { coords: { clientX: 80 } },
    { keys: '[/MouseLeft]' },
  ])
  expect(screen.getByRole('slider', { name: 'Maximum' })).toHaveFocus()
  await user.click(screen.getByText('Low'))
  expect(changes().map(String)).toEqual(['40,40', '39,40', '40,80', '10,80'])
})

it('brings a typed number onto a step, and blocks on text that is none', async () => {
  const [model, onSubmit] = [ref({ level: 1 }), jest.fn()]
  render(
    `<MtForm :model @submit="onSubmit"><MtFormItem prop="level" label="Level">
      <MtSlider v-model="model.level" :min="1" :step="5" show-input />
    </MtFormItem><button>Go</button></MtForm>`,
    { MtSlider, model, onSubmit },
  )
  const number = screen.getByRole('spinbutton', { name: 'Level' })
  await user.type(number, 'x{Enter}')
  expect(number).toHaveFocus()
  expect(number).toHaveAccessibleDescription(/Enter a number/)
  await user.keyboard('{Backspace}5{Enter}')
  expect(number).toHaveValue('16')
  expect(onSubmit.mock.calls.map(([sent]) => sent)).toEqual([{ level: 16 }])
})

it('hydrates with marks and stops', () =>
  hydrate(
    '<MtSlider :model-value="5" :step="5" show-stops :marks="{ 50: { label: `Half`, style: `color: red` } }" />',
    { MtSlider },
    () => expect(screen.getByText('Half')).toBeVisible(),
  ))
