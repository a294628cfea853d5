import { MtColorPicker } from '@mortise/color-picker'
import { MtDialog } from '@mortise/dialog'
import { fireEvent } from '@testing-library/dom'
import fc from 'fast-check'
import { ref } from 'vue'
import { hydrate, render, screen, settle, user } from '../../../tests/support/render'
import { formatColor, parseColor } from '../src/color'

function mount(attributes: string, start: string | null = null) {
  const scope = { value: ref(start), onChange: jest.fn(), onActive: jest.fn(), onSubmit: jest.fn() }
  render(
    `<form novalidate @submit.prevent="onSubmit"><MtColorPicker v-model="value" ${attributes}
      @change="onChange" @active-change="onActive" /><button>Go</button></form>`,
    { MtColorPicker, ...scope },
  )
  return { ...scope, text: screen.getByRole('textbox') }
}

it('reads every hex colour back as it was written', () => {
  const hex = fc.nat(0xffffffff).map((bits) => `#${bits.toString(16).padStart(8, '0')}`)
  const write = (text: string) =>
    formatColor(parseColor(text)!, { colorFormat: 'hex', showAlpha: true })
  fc.assert(
    fc.property(hex, (text) => write(text) === text),
    { seed: 1 },
  )
  for (const text of ['#12', 'rgb(256,0,0)', 'rgb(1,2)', 'rgb(1,,2)', 'hsl(1,2%,x)'])
    expect(parseColor(text)).toBeUndefined()
})

it.each([
  ['', 'F80', '#ff8800'],
  ['', 'hsl(120deg 100% 25%)', '#008000'],
  ['show-alpha', 'rgb(100% 0 0 / 50%)', 'rgba(255, 0, 0, 0.5)'],
  ['color-format="hsl"', 'hsv(240, 100%, 100%)', 'hsl(240, 100%, 50%)'],
  ['color-format="hsv" show-alpha', '#0f08', 'hsva(120, 100%, 100%, 0.53)'],
])('with [%s] writes %s as %s, once the edit ends', async (attributes, typed, written) => {
  const { text, onChange } = mount(attributes)
  await user.type(text, typed)
  expect(text).toHaveValue(typed)
  await user.tab()
  expect(text).toHaveValue(written)
  expect(onChange.mock.calls).toEqual([[written]])
})

it('keeps text that is no colour for it, and blocks a plain form', async () => {
  const { text, value, onSubmit } = mount('')
  await user.type(text, '#f008')
  await user.click(screen.getByText('Go'))
  expect(text).toHaveValue('#f008')
  expect(text).toHaveAccessibleDescription('Enter a colour such as #3b5bdb')
  expect([value.value, onSubmit.mock.calls]).toEqual([null, []])
})

it('keeps a spelling until the panel is used, and the hue on the way through black', async () => {
  const { text, value, onActive } = mount('show-alpha :predefine="[`#0f0`, `?`]"', '#00F')
  await user.type(text, '{ArrowDown}{End}{Escape}')
  expect(value.value).toBe('#00F')
  await user.keyboard('{Enter}{ArrowDown}{Home}{End}')
  expect(screen.getByRole('slider', { name: 'Brightness' })).toHaveFocus()
  fireEvent.input(screen.getByRole('slider', { name: 'Opacity' }), { target: { value: 50 } })
  await settle()
  await user.click(screen.getByRole('button', { name: '#0f0', pressed: false }))
  await user.click(screen.getByText('Clear'))
  expect(onActive.mock.calls.flat()).toEqual([
    'rgba(0, 0, 252, 1)',
    'rgba(0, 0, 0, 1)',
    'rgba(0, 0, 255, 1)',
    'rgba(0, 0, 255, 0.5)',
    'rgba(0, 255, 0, 1)',
    null,
  ])
  expect(screen.getByRole('button', { expanded: false })).toHaveFocus()
})

it('reports a drag as one change, and closes on a press elsewhere', async () => {
  const { onChange } = mount('')
  await user.click(screen.getByRole('button', { name: 'Choose a colour' }))
  const target = document.querySelector('.mt-color-picker__area')!
  target.getBoundingClientRect = () => ({ left: 0, bottom: 10, width: 10, height: 10 }) as DOMRect
  await user.pointer([
    { keys: '[MouseLeft>]', target, coords: { clientX: 5, clientY: 5 } },
    { coords: { clientX: -9, clientY: -9 } },
    { keys: '[/MouseLeft]' },
  ])
  await user.click(document.body)
  expect(onChange.mock.calls).toEqual([['#ffffff']])
  expect(screen.queryByRole('dialog')).toBeNull()
})

it('takes the first Escape from a dialog around it', async () => {
  const isOpen = ref(true)
  render('<MtDialog v-model="isOpen" title="Edit"><MtColorPicker /></MtDialog>', {
    MtColorPicker,
    MtDialog,
    isOpen,
  })
  await settle()
  await user.type(screen.getByRole('textbox'), '{ArrowDown}{Escape}')
  expect([screen.queryByRole('slider'), isOpen.value]).toEqual([null, true])
  await user.keyboard('{Escape}')
  expect(isOpen.value).toBe(false)
})

it('hydrates', () =>
  hydrate('<MtColorPicker model-value="Teal" />', { MtColorPicker }, () =>
    expect(screen.getByRole('textbox')).toHaveValue('Teal'),
  ))
