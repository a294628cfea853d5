import { MtInputNumber } from '@mortise/input-number'
import de from '@mortise/locale/de'
import { fireEvent } from '@testing-library/dom'
import { reactive, ref, shallowRef } from 'vue'
import { render, screen, settle, user } from '../../../tests/support/render'

const box = () => screen.getByRole<HTMLInputElement>('spinbutton')

function setup(attributes: string, initial: number | null = null) {
  const [value, change] = [ref(initial), jest.fn()]
  render(`<MtInputNumber v-model="value" ${attributes} @change="change" />`, {
    MtInputNumber,
    value,
    change,
  })
  return { value, change }
}

it('leaves typing alone, then shows the number that it took', async () => {
  const { value, change } = setup(':precision="2" append="kg"')
  await user.type(box(), '1,000.005 kg')
  expect([box().value, value.value]).toEqual(['1,000.005 kg', 1000.01])
  await user.tab()
  expect(box()).toHaveValue('1000.01')
  expect(box()).toHaveAttribute('aria-valuetext', '1000.01 kg')
  await user.clear(box())
  await user.tab()
  expect(change.mock.calls).toEqual([
    [1000.01, null],
    [null, 1000.01],
  ])
})

it('steps by keys and buttons, within its bounds, with no drift', async () => {
  const { value } = setup(':min="0" :max="2" :step="0.1"', 0.1)
  const seen = []
  for (const key of ['ArrowUp', 'ArrowUp', 'PageUp', 'PageUp', 'ArrowDown', 'Home', 'End']) {
    await user.type(box(), `{${key}}`)
    seen.push(value.value)
  }
  expect(seen).toEqual([0.2, 0.3, 1.3, 2, 1.9, 0, 2])
  await user.click(screen.getByRole('button', { name: 'Decrease' }))
  expect(box()).toHaveValue('1.9')
  expect(box()).toHaveFocus()
})

it('does not step when readonly, or over text that it cannot read', async () => {
  const readonly = ref(true)
  render('<MtInputNumber :readonly="readonly" />', { MtInputNumber, readonly })
  await user.type(box(), '{ArrowUp}')
  readonly.value = false
  await settle()
  await user.keyboard('{ArrowUp}x{ArrowUp}')
  expect(box()).toHaveValue('1x')
})

it('follows its model and the locale', async () => {
  const [value, locale] = [ref(1.5), shallowRef()]
  render(
    '<MtConfigProvider :locale="locale"><MtInputNumber v-model="value" /></MtConfigProvider>',
    { MtInputNumber, value, locale },
  )
  await user.type(box(), 'x')
  value.value = 2.5
  locale.value = de
  await settle()
  expect(box()).toHaveValue('2,5')
})

describe.each([
  [
    'in an item',
    '<MtForm :model="model" @submit="submit"><MtFormItem prop="a">%</MtFormItem></MtForm>',
  ],
  ['loose in a form', '<MtForm :model="model" @submit="submit">%</MtForm>'],
  ['in a native form', '<form @submit.prevent="submit">%<button /></form>'],
])('%s', (_, template) => {
  it.each([
    ['1,5', 'Enter a number such as 1234.5'],
    ['100', 'Enter 99 or less'],
    ['0', 'Enter 1 or more'],
  ])('%j stays visible with a message and blocks submit', async (text, message) => {
    const [model, submit] = [reactive({ a: null }), jest.fn()]
    render(template.replace('%', '<MtInputNumber v-model="model.a" :min="1" :max="99" />'), {
      MtInputNumber,
      model,
      submit,
    })
    await user.type(box(), `${text}{Enter}{Tab}`)
    expect([box().value, model.a, submit.mock.calls]).toEqual([text, null, []])
    expect(box()).toHaveAccessibleDescription(message)
    await user.clear(box())
    await user.keyboard('5{Enter}')
    expect(box()).toBeValid()
    expect(submit).toHaveBeenCalledTimes(1)
  })
})

describe('what shows is what the model holds', () => {
  it('when the bounds change under a typed number', async () => {
    const [value, max] = [ref(null), ref(5)]
    render('<MtInputNumber v-model="value" :max="max" />', { MtInputNumber, value, max })
    await user.type(box(), '8{Tab}')
    max.value = 10
    await settle()
    expect([box().value, value.value]).toEqual(['8', 8])
    expect(box()).toBeValid()
  })

  it.each([
    ['1,500', '1500', 1500],
    ['1.5', '1,5', 1.5],
    ['1,5', '1,5', 1.5],
  ])('when the language changes under %s', async (typed, shown, number) => {
    const [value, locale] = [ref(null), ref('en')]
    render('<MtInputNumber v-model="value" :locale="locale" />', { MtInputNumber, value, locale })
    await user.type(box(), typed)
    locale.value = 'de'
    await settle()
    expect([box().value, value.value]).toEqual([shown, number])
  })
})

describe('half-typed text survives', () => {
  it.each([
    ['$event ?? 0', '-5', -5],
    ['Math.max(10, $event)', '15', 15],
    ['Math.round($event)', '1.75', 2],
  ])('a parent that stores %s', async (stored, typed, number) => {
    const value = ref(3)
    render(`<MtInputNumber :model-value="value" @update:model-value="value = ${stored}" />`, {
      MtInputNumber,
      value,
    })
    await user.clear(box())
    await user.keyboard(typed)
    expect([box().value, value.value]).toEqual([typed, number])
    await user.tab()
    expect(box()).toHaveValue(`${number}`)
  })

  it('a parent that answers late', async () => {
    const [value, sent] = [ref<unknown>(null), [] as unknown[]]
    render('<MtInputNumber :model-value="value" @update:model-value="sent.push($event)" />', {
      MtInputNumber,
      value,
      sent,
    })
    await user.type(box(), '123')
    for (value.value of sent) {
      await settle()
      expect(box()).toHaveValue('123')
    }
  })
})

it('takes the keypad’s point for the decimal mark', async () => {
  const { value } = setup('locale="de"')
  await user.type(box(), '1')
  fireEvent.keyDown(box(), { key: '.', code: 'NumpadDecimal' })
  expect(box()).toHaveValue('1,')
  fireEvent.input(box(), { target: { value: '1,5' } })
  expect(value.value).toBe(1.5)
})

it.each([
  ['clamp :min="10" :max="20"', '1', 10],
  ['clamp :min="10" :max="20"', '15', 15],
  ['clamp :min="10" :max="20"', '150', 20],
  ['step-strictly :step="0.1"', '0.35', 0.4],
  ['step-strictly :step="5"', '-8', -10],
  ['step-strictly :step="5" :max="9"', '9', 5],
  ['step-strictly clamp :step="5" :min="1"', '-3', 5],
  ['step-strictly :step="0"', '3', 3],
  [':value-on-clear="0"', '', 0],
  ['value-on-clear="min" :min="2"', '', 2],
  ['value-on-clear="max"', '', null],
])(
  'with %s, leaves "%s" alone until blur, and then shows %s',
  async (attributes, typed, expected) => {
    const { value, change } = setup(attributes, 12)
    await user.clear(box())
    if (typed) await user.type(box(), typed)
    expect(box()).toHaveValue(typed)
    await user.tab()
    expect([box().value, value.value]).toEqual([`${expected ?? ''}`, expected])
    expect(change.mock.calls).toEqual([[expected, 12]])
  },
)

it('never clamps, rounds or fills in what nobody typed', async () => {
  const [model, submit] = [reactive({ a: 33, b: null }), jest.fn()]
  render(
    `<MtForm :model="model" @submit="submit">
      <MtInputNumber v-model="model.a" clamp step-strictly :step="5" :max="20" />
      <MtInputNumber v-model="model.b" :value-on-clear="0" />
    </MtForm>`,
    { MtInputNumber, model, submit },
  )
  await user.keyboard('{Tab}{Tab}{Enter}')
  expect(submit.mock.calls[0][0]).toEqual({ a: 33, b: null })
})

it.each([
  ['Every # days', true],
  ['<span>Every</span><!-- a -->#<span>days</span>', true],
  ['Days #', false],
  ['#<span>A tip</span>', false],
])('knows whether "%s" is a sentence', async (words, expected) => {
  render(`<div>${words.replace('#', '<MtInputNumber />')}</div>`, { MtInputNumber })
  await settle()
  expect(!!box().closest('[data-inline]')).toBe(expected)
})
